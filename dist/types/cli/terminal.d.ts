import { type Report } from "../diagnostics/diagnostic.js";
import type { Environment } from "../doctest/environment.js";
import type { Progress } from "../project/options.js";
import { type Style } from "../report/style.js";
import type { Sources } from "../report/terminal.js";
/** The command line's two streams. Standard output holds only what `--format` or the command promises. */
export declare class Terminal {
    #private;
    private readonly env;
    format: string;
    constructor(env: Environment);
    styleOf(stream: NodeJS.WriteStream): Style;
    write(text: string, stream?: NodeJS.WriteStream): void;
    /** A line for a person, which stays out of a machine's format. */
    say(line: string): void;
    progress({ stage, done, total }: Progress): void;
    /** Prints a report in the chosen format, and returns the exit status that it calls for. */
    show({ report, sources }: {
        report: Report;
        sources: Sources;
    }, stream?: NodeJS.WriteStream): Promise<number>;
    /** Prints what stopped a command, and returns the exit status that it calls for. */
    showFailure(error: unknown): Promise<number>;
}
