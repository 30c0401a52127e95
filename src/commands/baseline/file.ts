// The baseline's file: what an entry holds, and how the file is read and written.
import { lstatSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { describeSystemError, messageOf, UserError } from "../../base/errors.js";
import { field } from "../../base/untyped.js";
import { compareText } from "../../text/diagnostics/diagnostic.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { type SourceFile, startOf } from "../../text/source-file.js";
import type { SourceStore } from "../../text/source-store.js";

export const BASELINE_FILE = "docmend-baseline.json";

const FORMAT = 1;

/** One known finding. It holds no line number, so that moving text changes nothing here. */
export interface Entry {
  /** Relative to the project's root. */
  file: string;
  rule: string;
  /** The start of the example or the faulty text, for people to read. */
  text: string;
  /** A digest of the rule and of all that text. */
  id: string;
  /** A digest of what the example gives, where that is the same on every run. */
  output?: string | undefined;
  /** Digests of the lines before and after it, which tell it from a later copy. */
  near?: string | undefined;
  /** The configuration that found it, unless that is the default one. */
  config?: string | undefined;
}

/** A file that `docmend baseline` may replace, unlike one from a newer version. */
export class DamagedBaseline extends UsageError {}

function damaged(file: SourceFile, fault: string, help: string, line = 1): DamagedBaseline {
  const message = `${BASELINE_FILE} ${fault}`;
  const place = startOf(file.path, line);
  return new DamagedBaseline(
    message,
    help,
    [{ rule: "config", severity: "error", message, ...place }],
    [file],
  );
}

const RESTORE = "Restore it from git's history, or run `docmend baseline` to record today's findings anew.";

const isEntry = (value: unknown): value is Entry =>
  ["file", "rule", "text", "id"].every((key) => typeof field(value, key) === "string") &&
  ["output", "near", "config"].every((key) => ["string", "undefined"].includes(typeof field(value, key)));

function parse(file: SourceFile): unknown {
  const mark = file.text.search(/^(<{7}|={7}|>{7})/m);
  if (mark >= 0) {
    const help =
      "Keep the entries of both sides, with a comma after each but the last: an entry too many does no harm. Or run `docmend baseline` to record today's findings anew.";
    throw damaged(file, "has conflict marks from a merge", help, file.lineAt(mark));
  }
  try {
    return JSON.parse(file.text);
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    throw damaged(file, "is damaged: it is not valid JSON", RESTORE, file.lineAt(offset));
  }
}

/** Undefined if there is no such file. `path` is relative to the repository. */
export async function readEntries(sources: SourceStore, path: string): Promise<Entry[] | undefined> {
  if (!lstatSync(sources.absolute(path), { throwIfNoEntry: false })) return undefined;
  const file = await sources.read(path);
  if (!file)
    throw new DamagedBaseline(`${BASELINE_FILE} is damaged or cannot be read`, RESTORE, sources.problems);
  const value = parse(file);
  const [version, findings] = [field(value, "version"), field(value, "findings")];
  if (typeof version === "number" && version > FORMAT) {
    throw new UsageError(
      `${BASELINE_FILE} has format version ${version}, from a newer docmend; this one reads version ${FORMAT}`,
      "Upgrade docmend, or delete the file and run `docmend baseline`.",
    );
  }
  if (version !== FORMAT || !Array.isArray(findings))
    throw damaged(file, `is damaged: it needs "version": ${FORMAT} and a list of "findings"`, RESTORE);
  const odd = findings.findIndex((each) => !isEntry(each));
  if (odd >= 0) throw damaged(file, `is damaged: entry ${odd + 1} lacks its file, rule, text or id`, RESTORE);
  return findings;
}

/** Sorted, with one entry on each line, so that git merges changes to different entries. */
export function textOf(entries: readonly Entry[]): string {
  const rows = entries.map((entry) => `    ${JSON.stringify(entry)}`).sort(compareText);
  const list = rows.length > 0 ? `[\n${rows.join(",\n")}\n  ]` : "[]";
  return `{\n  "version": ${FORMAT},\n  "findings": ${list}\n}\n`;
}

/** Replaces the file in one step. */
export function writeBaseline(path: string, text: string): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text, { flag: "wx" });
    renameSync(temporary, path);
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${describeSystemError(error)}`, "Make its folder writable.");
  } finally {
    rmSync(temporary, { force: true });
  }
}
