import { type Frame, type View } from "./frame.js";
/** A whole HTML file. A deploy compares `<article>` to find changed pages, so it holds the page's content alone. */
export declare function renderDocument(frame: Frame, view: View): string;
