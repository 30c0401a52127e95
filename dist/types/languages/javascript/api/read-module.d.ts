import type { Findings } from "../../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../../source/source-file.js";
import { type Module } from "./model.js";
export declare function readModule(file: SourceFile, path: string, findings: Findings): Module;
