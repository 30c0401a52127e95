import { randomBytes } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { describeSystemError } from "../base/errors.js";
import type { SourceFile } from "./source-file.js";

/**
 * Replaces the file at `realPath` in one step, keeping its encoding, mode and owner.
 * Returns why it did not, if it changed since it was read or cannot be written.
 */
export function replaceFile(realPath: string, file: SourceFile, text: string): string | undefined {
  const temporary = join(
    dirname(realPath),
    `.${basename(realPath).slice(0, 100)}.${randomBytes(6).toString("hex")}`,
  );
  try {
    accessSync(realPath, constants.W_OK);
    const { mode, uid, gid } = statSync(realPath);
    writeFileSync(temporary, file.encoding.encode(text), { flag: "wx", mode, flush: true });
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
    chmodSync(temporary, mode);
    if (!readFileSync(realPath).equals(file.encoding.encode(file.text)))
      return "it changed after it was read";
    renameSync(temporary, realPath);
    return undefined;
  } catch (error) {
    return describeSystemError(error);
  } finally {
    rmSync(temporary, { force: true });
  }
}
