import type { Table } from "mdast";
import type { Scope } from "./context.js";
export declare function table({ children: rows, align }: Table, scope: Scope): string;
