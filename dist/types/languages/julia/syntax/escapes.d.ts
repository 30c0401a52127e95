import { type MappedText, type Spelling } from "../../../source/mapped-text.js";
import type { Literal } from "./tokens.js";
/** Adjacent `\x` escapes are one match, since they are the bytes of UTF-8. */
export declare const ESCAPE: RegExp;
export declare const RAW_ESCAPE: RegExp;
/** What a match of `ESCAPE` or `RAW_ESCAPE` stands for. It ends at `end` in the literal's `body`. */
export declare function unescaped(sequence: string, raw: boolean, end: number, body: string): string;
/** How text must be written in the `body` of a literal to read back as it is. */
export declare function spellIn({ prefix, quote }: Literal, body: MappedText): Spelling;
