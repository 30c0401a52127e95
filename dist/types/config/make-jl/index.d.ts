import type { Location, SourceFile } from "../../source/source-file.js";
import type { SourceStore } from "../../source/source-store.js";
import type { ConfigInput } from "../schema.js";
import { type Folders } from "./script.js";
import { type Key, type Warning } from "./settings.js";
export interface MakeJl {
    values: ConfigInput;
    /** Where a key such as `["pages", 2]` comes from, if it does. */
    locate(key: Key): Location | undefined;
    /** About what only a running Julia could know. */
    warnings: Warning[];
}
/** The configuration that the literal settings of `docs/make.jl` amount to. Nothing is run. */
export declare function readMakeJl(file: SourceFile, folders?: Folders): MakeJl;
/** Reads make.jl with the files that it includes and the folders that it lists. */
export declare function loadMakeJl(file: SourceFile, sources: SourceStore): Promise<MakeJl>;
