import type { Project } from "../project/project.js";
import type { SourceFile } from "../source/source-file.js";
import { type Doctest } from "./discover.js";
import type { Mismatch } from "./verdicts.js";
/**
 * Gives the mismatches of one file their fixes. A fix is offered only if the file, parsed again with the fix
 * made, reads back as the actual output and is otherwise the same.
 */
export declare function attachFixes(file: SourceFile, doctests: readonly Doctest[], mismatches: readonly Mismatch[], project: Project): Promise<void>;
