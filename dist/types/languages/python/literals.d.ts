import { type MappedText } from "../../source/mapped-text.js";
import type { Token } from "./tokens.js";
/** Whether these tokens are plain text literals, alone or in parentheses; bytes and f-strings are not. */
export declare function textLiterals(tokens: readonly Token[]): Token[] | undefined;
/** The value of adjacent string literals, as Python reads it. Edits are escaped for the literal that they fall in. */
export declare function stringValue(source: MappedText, tokens: readonly Token[]): MappedText;
