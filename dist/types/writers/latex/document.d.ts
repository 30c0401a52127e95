import { type Book } from "./context.js";
import type { TexSource } from "./origins.js";
export declare function composeDocument(book: Book): TexSource;
