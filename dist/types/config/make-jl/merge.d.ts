import type { Findings } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../source/source-file.js";
import type { SourceStore } from "../../source/source-store.js";
import type { WrittenConfig } from "../load.js";
/** make.jl gives the defaults, and each key of the configuration file, which must be valid, goes before them. */
export declare function withMakeJl(script: SourceFile, file: SourceFile | undefined, locateInFile: WrittenConfig["locate"], sources: SourceStore, findings: Findings): Promise<WrittenConfig>;
