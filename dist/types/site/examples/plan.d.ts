import type { Outcome } from "../../doctest/model.js";
import type { Step } from "../../doctest/protocol.js";
import type { Language } from "../../languages/language.js";
import type { SiteContext } from "../context.js";
import type { Block, PageDraft } from "../draft.js";
import { type Spot } from "../passage.js";
/** A block whose code runs. */
export interface ExampleBlock {
    block: Block;
    /** The opening of its fence. */
    spot: Spot;
    language: Language | undefined;
    /** Blocks of one page with the same value here share an interpreter's state. */
    session: unknown;
    /** None where its code waits for the next block. */
    steps: Step[];
    timeout: number;
    coloured: boolean;
    /** One for each step, once all have run. */
    outcomes?: Outcome[];
}
/** Reads `@example name; continued = true, language = python`. */
export declare function examplesOf({ blocks }: PageDraft, context: SiteContext): ExampleBlock[];
