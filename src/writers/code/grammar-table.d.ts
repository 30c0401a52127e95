// scripts/grammar-table.js writes this module from the grammars that refractor has.
import type { Syntax } from "refractor/core";

/** By each name and alias of a language. */
export declare const GRAMMARS: ReadonlyMap<string, () => Promise<{ default: Syntax }>>;
