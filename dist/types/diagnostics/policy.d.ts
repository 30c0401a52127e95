import type { Project } from "../project/project.js";
import type { Diagnostic } from "./diagnostic.js";
/** Refuses a `warnonly` that names no rule, since it would demote nothing without a word. */
export declare function checkWarnonly({ config, extensions, locateConfig, sources }: Project): void;
/** Applies the user's choices about rules: comments that silence one, and `warnonly`. */
export declare function applyPolicy(diagnostics: readonly Diagnostic[], { config, sources }: Project): Diagnostic[];
