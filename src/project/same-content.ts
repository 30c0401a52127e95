import { closeSync, openSync, readSync } from "node:fs";

// New buffers for every file of a large site would cost more than reading it.
let scratch = Buffer.alloc(0);

/** Whether a file, of this size, holds exactly this content. */
export function holds(path: string, size: number, content: string | Uint8Array): boolean {
  if (size !== Buffer.byteLength(content)) return false;
  // The file goes in the first half, and a text's bytes in the second.
  if (scratch.length < 2 * size) scratch = Buffer.allocUnsafeSlow(2 * size);
  const wanted =
    typeof content === "string" ? scratch.subarray(size, size + scratch.write(content, size)) : content;
  const file = openSync(path, "r");
  try {
    return scratch.subarray(0, readSync(file, scratch, 0, size, 0)).equals(wanted);
  } finally {
    closeSync(file);
  }
}
