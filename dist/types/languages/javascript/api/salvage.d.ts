import type { Findings } from "../../../diagnostics/diagnostic.js";
import type { SyntaxProblem } from "../syntax.js";
import type { CommentIndex } from "./comments.js";
import { type Module } from "./model.js";
/** Reads a file that does not parse line by line, so that its docstrings are not lost, and says so. */
export declare function salvage(module: Module, comments: CommentIndex, { message, offset }: SyntaxProblem, findings: Findings): void;
