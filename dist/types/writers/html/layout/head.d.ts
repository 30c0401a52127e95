import { type Frame, type View } from "./frame.js";
export declare function head(frame: Frame, view: View): string;
