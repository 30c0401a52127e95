import type { Options } from "../project/options.js";
import type { Command, Invocation } from "./command.js";
export interface Arguments extends Pick<Invocation, "flags" | "operands"> {
    name: string | undefined;
    command: Command | undefined;
}
export declare function readArguments(args: readonly string[]): Arguments;
export declare const textFlag: (flags: Invocation["flags"], name: string) => string | undefined;
export declare function formatOf(flags: Invocation["flags"]): string;
export declare function sharedOptions(flags: Invocation["flags"], cwd: string): Options;
/** A shell completes names from the working folder; others are taken from the root. */
export declare const operandFiles: ({ operands, cwd }: Invocation) => string[];
