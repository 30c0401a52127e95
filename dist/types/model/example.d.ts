import type { MappedText } from "../text/mapped-text.js";
import type { Fence } from "../text/markup/fences.js";
import type { Filter } from "../text/patterns.js";
import type { Range } from "../text/text.js";
/** What a block's fence and its page say about how it runs. */
export interface BlockOptions {
    /** Blocks of one file that share a name share a session. */
    name?: string;
    filters: Filter[];
    /** Seconds for one example. */
    timeout?: number;
    skip?: boolean;
    /** Why, worded as `Example.reason`. */
    skipReason?: string;
    /** Code that runs before and after this block's examples. */
    setup: string[];
    teardown: string[];
    /** `output = false`: the page shows the script without its output. */
    hideOutput?: boolean;
    /** Bare words after the language, such as `doctest`. */
    words: string[];
}
/** A text that may hold examples: a fence's content, a docstring, a whole test file. */
export interface CodeBlock {
    /** The name of the language that runs it. */
    language: string;
    text: MappedText;
    /** Examples in source code see their module; those in a page do not. */
    origin: "page" | "code";
    options: BlockOptions;
    fence?: Fence;
    /** The definition whose docstring holds the block, for messages. */
    owner?: string;
    /** The text may be no documentation at all. It runs only where `DoctestSupport.survey` finds it in use. */
    tentative?: boolean;
    /** The project's own tool runs this block, so its examples are declared ones. The tool's name is for messages. */
    runBy?: string;
    /** Nobody asked for this block to run, as with a prompt in a fence that names no language. */
    inferred?: boolean;
    /** Plain code of a page that runs only so that later blocks have its names. Its errors are no findings. */
    prelude?: boolean;
    /** Its tool gives it names of its own, so that what fails above it on the page cannot be to blame for its failures. */
    standsAlone?: boolean;
    /** Passed to the driver with the session that this block starts. */
    sessionData?: unknown;
}
/** One input and what is expected of it. A language adds what it needs to compare and correct it. */
export interface Example {
    /** `test` and `skipped` are counted. `code` has no expectation: it runs, and fails only by an error. */
    role: "test" | "skipped" | "code";
    /** Why a skipped example is not judged, completing "It is unchecked because it …": "needs a browser". */
    reason?: string;
    /** The result is stated in a form that nobody asked docmend to run, such as a plain comment. */
    inferred?: boolean;
    /** The code for the driver. */
    input: string;
    /** The expected output, without indentation or a final newline. */
    expected: string;
    /** The text expects an error, so a different error may be written in its place. */
    expectsError: boolean;
    /** An error is no surprise here, although the text does not state one. */
    allowsError?: boolean;
    /** In the block's text: from the prompt or expression to the end of the expected output. */
    range: Range;
    /** Passed to the driver with the input. */
    data?: unknown;
}
/** What an interpreter reported on finishing an input. */
export interface Outcome {
    output: string;
    /** The error that ended the input, as its language writes it in one or a few lines. */
    error?: string;
    /** Where the error came from. Shown, but never compared or written. */
    trace?: string;
    /** The index of an earlier step that `error` belongs to, such as the one that set a timer. */
    cause?: number;
    /** Only the run could show that this cannot be judged. The reason, worded as `Example.reason`. */
    unchecked?: string;
    /** No earlier example can be to blame for `error`, so a run from a clean start is not worth its time. */
    failsAlone?: boolean;
    /** From a driver that watches for it: what its scope has read up to here. Empty if it has read neither. */
    consulted?: ("chance" | "clock")[];
    /** Where `error` is the fault of a file that prepares all examples. It is reported there, once. `file` is absolute. */
    place?: {
        file: string;
        line: number;
    };
    /** A fault of such a file, in spite of which the examples ran. It is reported once. */
    warning?: {
        file: string;
        line: number;
        message: string;
        help: string;
    };
    /** For `@example` and `@eval`: the input's value by MIME type. Binary types are in base64. */
    display?: Record<string, string>;
    /** Anything else that the driver tells its language. */
    data?: unknown;
}
/** The options of a block that has none, as a new object. */
export declare const noOptions: () => BlockOptions;
