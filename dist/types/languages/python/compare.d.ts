import type { Outcome } from "../../doctest/model.js";
import type { Comparison } from "../language.js";
import type { PythonExample } from "./session.js";
export declare const BLANK_LINE = "<BLANKLINE>";
export declare function matches(example: PythonExample, { output, error }: Outcome, { block, filter }: Comparison): boolean;
