import { applyEdits, type Range, type TextEdit } from "../../text/text.js";

export const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

/** A range of the code with the edits made. Their offsets are in the whole code. */
export function editedSlice(code: string, { start, end }: Range, edits: readonly TextEdit[]): string {
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return applyEdits(code.slice(start, end), shifted);
}
