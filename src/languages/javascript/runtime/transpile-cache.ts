// The processes of one run share what they transpile, so that a clean start need not load a transpiler.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { unguarded } from "./guard.js";

// Examples may replace these.
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = fs;

export class TranspileCache {
  folder: string | undefined;
  /** Another process was here first, so this one may need no transpiler at all. */
  isWarm = false;

  open(folder: string | undefined): void {
    this.folder = folder;
    this.isWarm = folder !== undefined && existsSync(folder);
  }

  read(key: string): string | undefined {
    try {
      return this.folder && readFileSync(this.#pathOf(key), "utf8");
    } catch {
      return undefined;
    }
  }

  write(key: string, code: string): string {
    const { folder } = this;
    if (folder === undefined) return code;
    const path = this.#pathOf(key);
    const draft = `${path}.${process.pid}.${threadId}`;
    try {
      unguarded(() => {
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        writeFileSync(draft, code);
        renameSync(draft, path);
      });
    } catch {
      // Without the cache, the next process transpiles the file again.
    }
    return code;
  }

  #pathOf(key: string): string {
    return join(this.folder ?? "", createHash("sha256").update(key).digest("hex"));
  }
}
