import type { Dialect } from "../../../config/schema.js";
import type { Docstring } from "../../api.js";
import { type Names } from "./names.js";
import type { PublicNames } from "./public-names.js";
import type { Item } from "./scopes.js";
export interface Reading {
    names: Names;
    publicNames: PublicNames;
    dialect: Dialect;
}
export declare function docstringsOf(item: Item, reading: Reading): Docstring[];
