import type { Token } from "../tokens.js";
import type { Module } from "./scopes.js";
export declare function readImport(tokens: readonly Token[], module: Module): void;
/** `__all__ = …`, `+= …`, `.extend(…)`, `.append(…)` and `.remove(…)`, of literals and other modules' `__all__`. */
export declare function readAll(tokens: readonly Token[], module: Module): void;
