import type { Parents, Text } from "mdast";
import { type Passage, type Spot } from "../site/passage.js";
export declare function needsTextChecks(passage: Passage): boolean;
/** Finds what was meant as syntax but was read as text: an undefined footnote or label, a lone dollar sign. */
export declare function checkText(node: Text, parent: Parents, { passage, start, end }: Spot): void;
