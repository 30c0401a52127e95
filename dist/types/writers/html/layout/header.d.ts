import { type Frame, type View } from "./frame.js";
export declare const header: (frame: Frame, view: View) => string;
