import * as z from "zod";
import { UserError } from "../../base/errors.js";
import { parseTemplate, TEMPLATE_FIELDS } from "../../text/template.js";
import { clip } from "../../text/text.js";
import type { Outcome } from "./outcome.js";

const VERSION = 1;
const MOST_TEXT_UNITS = 4096;

/** What one job leaves for `command: report`. Code from a pull request may have written it. */
export interface StoredReport {
  /** The commit that the run was for: a pull request's head. */
  head: string;
  /** Only to choose among pull requests that are known to have this head. */
  pull?: number | undefined;
  outcome: Outcome;
}

const isRepositoryPath = (path: string): boolean =>
  !path.includes("\0") && path.split("/").every((name) => !/^(\.{0,2}|\.git)$/i.test(name));

const text = z.string().max(MOST_TEXT_UNITS);
const commit = z.string().regex(/^[0-9a-f]{40}$/);
const count = z.int().min(0).max(1e9);
const position = count.min(1);
const path = text.refine(isRepositoryPath, "must be a path inside the repository");
const ordered = ({ line, endLine }: { line: number; endLine: number }): boolean => line <= endLine;

const finding = z
  .object({
    rule: text,
    severity: z.enum(["error", "warning"]),
    message: text,
    help: text.optional(),
    file: path,
    line: position,
    column: position,
    endLine: position,
    endColumn: position,
    notes: z.array(text).optional(),
    related: z.array(z.object({ file: text, line: position, message: text })).optional(),
    example: text.optional(),
    expected: text.optional(),
    actual: text.optional(),
    fix: z.object({ line: position, endLine: position, text: z.string() }).refine(ordered).optional(),
    outside: z.enum(["base", "untracked"]).optional(),
    replaces: z.string().optional(),
    annotated: z.boolean().optional(),
  })
  .refine(ordered, "must not end before it starts");

function isHeader(template: string): boolean {
  try {
    return Boolean(parseTemplate(template, TEMPLATE_FIELDS.comment_header));
  } catch {
    return false;
  }
}

const stored = z.object({
  version: z.literal(VERSION),
  head: commit,
  pull: position.optional(),
  outcome: z.object({
    commit,
    tested: commit,
    sitename: text,
    header: text.refine(isHeader, "must be a template"),
    doctests: z.object({ passed: count, failed: count, skipped: count }),
    findings: z.array(finding),
    unchecked: z.array(z.object({ file: text, line: count, reason: text })).optional(),
    baselined: count.optional(),
    root: z.union([z.literal("."), path]).optional(),
    notes: z.array(text),
    failures: z.array(text),
  }),
});

/** Long texts are cut, since no annotation shows more. A fix stays whole. */
export function encodeReport(report: StoredReport): string {
  return JSON.stringify({ version: VERSION, ...report }, (key, value) =>
    typeof value === "string" && key !== "text" && key !== "replaces" ? clip(value, MOST_TEXT_UNITS) : value,
  );
}

export const refuseReport = (name: string, fault: string): UserError =>
  new UserError(
    `the artifact ${name} ${fault}`,
    "Nothing was posted. Run the checks again, with the same version of docmend in every job.",
  );

export function decodeReport(name: string, json: string): StoredReport {
  let value: { version?: unknown } | null;
  try {
    value = JSON.parse(json);
  } catch {
    throw refuseReport(name, "does not hold JSON");
  }
  if (typeof value?.version === "number" && value.version > VERSION)
    throw refuseReport(
      name,
      `has format ${value.version}, from a newer docmend; this one reads format ${VERSION}`,
    );
  const { data, error } = stored.safeParse(value);
  if (data) return data;
  const [issue] = error.issues;
  throw refuseReport(name, `is not a docmend report (${issue?.path.join(".")}: ${issue?.message})`);
}
