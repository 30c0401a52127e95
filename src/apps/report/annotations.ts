import type { Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { clip } from "../../text/text.js";
import { printable } from "./style.js";

/** The runner cuts longer messages. */
const MOST_MESSAGE_UNITS = 4096;
const MOST_OUTPUT_UNITS = 1200;

// The runner compares text by culture, which overlooks characters without width.
const UNSEEN = String.raw`\p{Default_Ignorable_Code_Point}`;
const OLD_COMMAND = new RegExp(`#${UNSEEN}*#${UNSEEN}*(?=\\[)`, "gu");
const COMMAND = new RegExp(`^[\\s${UNSEEN}]*(?=:${UNSEEN}*:)`, "u");

/** For a job's log: a backslash breaks up `::` at the start of a line, and `##[` anywhere. */
export const breakCommands = (text: string): string =>
  text
    .replace(OLD_COMMAND, "$&\\")
    .split("\n")
    .map((line) => line.replace(COMMAND, "$&\\"))
    .join("\n");

/** The same, and control characters are shown instead of obeyed. */
export const withoutCommands = (text: string): string => breakCommands(printable(text));

/** The same for JSON, whose readers get the text unchanged. Its lines never start with a colon. */
export const breakCommandsInJson = (json: string): string =>
  json.replace(
    OLD_COMMAND,
    (marks) => `${marks.slice(0, marks.lastIndexOf("#"))}\\u0023${marks.slice(marks.lastIndexOf("#") + 1)}`,
  );

const labelled = (label: string, output: string): string =>
  output === ""
    ? `${label}: nothing`
    : `${label}:\n${clip(output.trimEnd(), MOST_OUTPUT_UNITS).replace(/^/gm, "    ")}`;

/** All that a finding says, as plain text without its place. */
export function describe({ message, expected, actual, related = [], notes = [], help }: Diagnostic): string {
  const compared = expected !== undefined && actual !== undefined;
  const parts = [
    message,
    ...(compared ? [labelled("expected", expected), labelled("actual", actual)] : []),
    ...(help ? [`help: ${help}`] : []),
    ...related.map((place) => `note: ${place.file}:${place.line}: ${place.message}`),
    ...notes.map((note) => `note: ${note}`),
  ];
  return clip(printable(parts.join("\n")), MOST_MESSAGE_UNITS);
}

export interface AnnotationPlace {
  file?: string;
  startLine?: number;
  endLine?: number;
  startColumn?: number;
  endColumn?: number;
}

/** GitHub takes columns only within one line, and its last column is inside the span. */
export function placeOf({ file, line, column, endLine, endColumn }: Diagnostic): AnnotationPlace {
  if (line !== endLine) return { file, startLine: line, endLine };
  return { file, startLine: line, endLine, startColumn: column, endColumn: Math.max(column, endColumn - 1) };
}

export const titleOf = ({ rule }: Diagnostic): string => `docmend: ${rule}`;

/** A file's path as part of a URL, also inside a Markdown link. */
export const urlPathOf = (path: string): string =>
  encodeURIComponent(path.replace(/\p{Surrogate}/gu, "\ufffd"))
    .replaceAll("%2F", "/")
    .replaceAll("(", "%28")
    .replaceAll(")", "%29");
