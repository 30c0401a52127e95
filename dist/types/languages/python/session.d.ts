import type { CodeBlock, Example } from "../../doctest/model.js";
import { type Range } from "../../source/text.js";
import type { ReadContext } from "../language.js";
export interface PythonExample extends Example {
    flags: ReadonlySet<string>;
    /** The prompt's indentation, as written. */
    indent: string;
    /** From the end of the input's last line to the end of the expected output. */
    region: Range;
    /** The expected lines without indentation; `written` keeps their tabs. */
    want: string[];
    written: string[];
    /** Where a traceback is expected: the index in `want` of the line that names the error. */
    errorAt?: number;
}
/** Splits a session as the standard `doctest` module does. In a docstring, a closing fence also ends an output. */
export declare function splitSession(block: CodeBlock, context: ReadContext): PythonExample[];
