// Backslash escapes and character references. The table of references is large, so only a text that has one loads it.

const REFERENCE = /&#?[a-z\d]{1,31};/i;
const ESCAPE = /\\([!-/:-@[-`{-~])/g;

let decodeString: ((text: string) => string) | undefined;

/** To be awaited before any part of this text is decoded. */
export async function prepareDecoding(text: string): Promise<void> {
  if (!decodeString && REFERENCE.test(text))
    ({ decodeString } = await import("micromark-util-decode-string"));
}

export function decoded(text: string): string {
  if (!/[\\&]/.test(text)) return text;
  return decodeString ? decodeString(text) : text.replace(ESCAPE, "$1");
}
