import type { Environment } from "../../base/environment.js";
import type { ConfigInput } from "../../model/config/schema.js";
/** An input, and the output that the text shows for it: none, where `output` is left out. */
export interface Sample {
    input: string;
    output?: string;
}
/** How the conformance suite speaks one language. Each input is a single line. */
export interface ConformanceSubject {
    /** For the projects that the suite makes. Name a plugin by its absolute path. */
    config?: ConfigInput;
    /** The interpreter's environment, usually `process.env`. */
    env: Environment;
    /** A fenced doctest. `options` is empty, or holds options such as `name=a` for the opening line. */
    block(samples: readonly Sample[], options: string): string;
    /** A source file with one docstring that holds the samples, and the name under which `@docs` finds it. */
    docstring?(samples: readonly Sample[]): {
        files: Record<string, string>;
        name: string;
    };
    /** A sample that shows this text, which holds only letters, symbols and spaces. */
    show(text: string): Required<Sample>;
    /** Defines a name. */
    define: Sample;
    /** Passes after `define`, and fails in a clean session. */
    recall: Required<Sample>;
    /** Reads standard input, and passes if that is at its end. */
    readInput: Required<Sample>;
    /** Raises an error. */
    raise: string;
    /** Never finishes. */
    hang: string;
    /** Prints without end. */
    flood: string;
    /** Ends the interpreter. */
    exit(status: number): string;
}
/** One test of the conformance suite. */
export interface ConformanceCase {
    name: string;
    /** Rejects with an `AssertionError` if the language does not conform. */
    run(): Promise<void>;
}
