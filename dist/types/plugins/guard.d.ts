import type * as z from "zod";
import type { Language } from "../languages/language.js";
import type { Writer } from "../writers/writer.js";
import type { Check } from "./plugin.js";
/** Not by `instanceof`: a plugin may have imported another copy of docmend. */
export declare function helpOf(error: unknown): string | undefined;
/** Wraps what one plugin adds, so that any failure in it is one message that names it. */
export declare class Guard {
    #private;
    private readonly plugin;
    constructor(plugin: string);
    /** Runs `task`, which may or may not be asynchronous. `part` completes "failed in …". */
    run<T>(part: string, task: () => T, shape?: z.ZodType): T;
    writer(writer: Writer): Writer;
    check(check: Check): Check;
    language(language: Language): Language;
}
