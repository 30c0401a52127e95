import type { Docstring } from "../../languages/api.js";
import type { SiteContext } from "../context.js";
import type { Block, Draft } from "../draft.js";
import { type Finding } from "../passage.js";
import type { Request } from "./requests.js";
/** For a name that fits several definitions. */
export declare function ambiguity(query: string, rivals: readonly Docstring[]): Omit<Finding, "rule">;
/** The name in a query, without a signature. */
export declare const bareName: (query: string) => string;
export declare function readDocsBlock(block: Block, draft: Draft, context: SiteContext): Promise<Request[]>;
