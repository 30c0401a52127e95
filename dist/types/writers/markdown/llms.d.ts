import type { Root } from "mdast";
import type { Site } from "../../site/model.js";
/** The index that llmstxt.org describes: a section for each group, and "Optional" for pages in no menu. */
export declare function llmsIndex({ config, pages, navigation }: Site): Root;
