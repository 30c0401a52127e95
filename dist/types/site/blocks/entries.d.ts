import type { RootContent } from "mdast";
import type { Docstring } from "../../languages/api.js";
import { type Entry } from "../catalog.js";
import type { SiteContext } from "../context.js";
import type { Draft, PageDraft } from "../draft.js";
import { type Spot } from "../passage.js";
/** Parses a docstring and scans it into a draft, with its own module in force. */
export declare function scanDocstring(docstring: Docstring, draft: Draft, includedAt: Spot | undefined, context: SiteContext): Promise<RootContent[]>;
/** Expands the `@docs` and `@autodocs` blocks of all pages, and returns each page's entries in order. */
export declare function expandDocstrings(pages: readonly PageDraft[], context: SiteContext): Promise<Map<Draft, Entry[]>>;
