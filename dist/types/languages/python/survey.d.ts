import type { CodeBlock } from "../../doctest/model.js";
import type { SurveyContext, Use } from "../language.js";
import type { DocstringBlock } from "./docstring-blocks.js";
/** Where the text alone does not tell, asks `doctest` itself which docstrings each module has. */
export declare function survey(blocks: readonly DocstringBlock[], context: SurveyContext): Promise<Map<CodeBlock, Use[]>>;
