import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Value } from "../../languages/julia/values/value.js";
import { type Location } from "../../source/source-file.js";
import type { Script } from "./script.js";
export type Key = readonly PropertyKey[];
/** `key` is the configuration key that would settle what the warning is about. */
export type Warning = Diagnostic & {
    key: string;
};
/** Gives undefined for a value that it cannot read. */
export type Convert<T = unknown> = (value: Value) => T | undefined;
/** The configuration that make.jl amounts to, with the place of each value. Keys are dotted: `html.assets`. */
export declare class Settings {
    #private;
    private readonly script;
    readonly values: Record<string, unknown>;
    readonly warnings: Warning[];
    constructor(script: Script);
    /** A value that the configuration would refuse is left out, since Documenter may well accept it. */
    set(key: string, value: unknown, origin?: Value): void;
    read(key: string, value: Value | undefined, convert: Convert): void;
    /** One item or a vector. The items that can be read are kept. */
    readList(key: string, value: Value | undefined, convert: Convert): void;
    place(key: Key, origin: Value): void;
    computed(key: string, value: Value): void;
    warn(key: string, value: Value, message: string, help?: string): void;
    locate(key: Key): Location | undefined;
}
