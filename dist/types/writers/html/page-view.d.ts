import type { Findings } from "../../diagnostics/diagnostic.js";
import type { Page } from "../../site/model.js";
import type { Highlight } from "../code/highlight.js";
import { type Katex } from "./content/math.js";
import type { Survey } from "./content/survey.js";
import type { Frame, View } from "./layout/frame.js";
import type { Place } from "./place.js";
/** What is loaded once for all pages. */
export interface Renderers extends Pick<Findings, "report"> {
    highlight: Highlight;
    /** Undefined for a site without maths. */
    katex?: Katex;
}
export declare function viewOf(page: Page, found: Survey, place: Place, frame: Frame, renderers: Renderers): View;
