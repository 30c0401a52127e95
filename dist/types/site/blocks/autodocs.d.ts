import type { Docstring } from "../../languages/api.js";
import type { SiteContext } from "../context.js";
import type { Block, Draft } from "../draft.js";
import type { Request } from "./requests.js";
/** Overloads, which share a key, make one entry. */
export declare function groupByKey(docstrings: readonly Docstring[]): Docstring[][];
export declare function readAutodocsBlock(block: Block, draft: Draft, context: SiteContext): Promise<Request[]>;
