import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Options } from "../../model/options.js";
import type { Report } from "../../text/diagnostics/diagnostic.js";
import type { ConformanceSubject, Sample } from "./subject.js";

export const PAGE = "docs/index.md";

/** A temporary project for one case. */
export class Trial {
  readonly root = mkdtempSync(join(tmpdir(), "docmend-conformance-"));

  constructor(readonly subject: ConformanceSubject) {
    this.write({ "docmend.yml": JSON.stringify(subject.config ?? {}) });
  }

  /** Frozen, so that a run which changed its options would throw. */
  options(files: readonly string[] = []): Options {
    return Object.freeze({
      root: this.root,
      env: Object.freeze({ ...this.subject.env }),
      files: Object.freeze([...files]),
    });
  }

  write(files: Record<string, string>): void {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, path)), { recursive: true });
      writeFileSync(join(this.root, path), text);
    }
  }

  read(path: string = PAGE): string {
    return readFileSync(join(this.root, path), "utf8");
  }

  /** The text of a page of blocks, each with its options. */
  page(...blocks: [options: string, ...samples: Sample[]][]): string {
    return blocks
      .map(([options, ...samples]) => `${this.subject.block(samples, options).trimEnd()}\n`)
      .join("\n");
  }

  /** The text of each line that has a finding. */
  failingLines({ diagnostics }: Report): string[] {
    return diagnostics.map(({ file, line }) => this.read(file).split("\n")[line - 1] ?? "");
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }
}
