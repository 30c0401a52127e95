import { type Range, type TextEdit } from "../../source/text.js";
export declare const insert: (at: number, text: string) => TextEdit;
/** A range of the code with the edits made. Their offsets are in the whole code. */
export declare function editedSlice(code: string, { start, end }: Range, edits: readonly TextEdit[]): string;
