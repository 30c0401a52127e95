// What the readers of generators' logs share.
import type { LogContext } from "../../model/generator.js";
import { type Location, type SourceFile, startOf } from "../../text/source-file.js";
import { clip, indentOf, type Range } from "../../text/text.js";

/** One message of a generator. */
export interface Logged {
  message: string;
  /** The generator failed because of it. */
  stops: boolean;
  file?: SourceFile | undefined;
  line?: number | undefined;
  column?: number | undefined;
  /** The part of `file` that it is about, where that is known better than by `line`. */
  range?: Range | undefined;
  /** The further lines of the message. */
  details?: readonly string[];
  help?: string | undefined;
}

const LONGEST_MESSAGE = 400;
const MOST_DETAILS = 12;

/** For a message with no line: the first thing that it quotes, if the file has that just once. */
function quotedIn({ text }: SourceFile, message: string): Range | undefined {
  const name = /(["'`])([^"'`]{3,})\1/.exec(message)?.[2] ?? "";
  const start = text.indexOf(name);
  return name && start >= 0 && start === text.lastIndexOf(name)
    ? { start, end: start + name.length }
    : undefined;
}

function placeIn(file: SourceFile, { line, column, message, ...logged }: Logged): Location {
  const range = logged.range ?? (line ? undefined : quotedIn(file, message));
  if (range) return file.locate(range);
  if (!line) return startOf(file.path);
  const last = file.lineCount - Number(file.lineCount > 1 && file.lineText(file.lineCount) === "");
  const at = Math.min(line, last);
  const text = file.lineText(at).trimEnd();
  const first = column && column <= text.length ? column : indentOf(text).length + 1;
  return { ...startOf(file.path, at, first), endColumn: text.length + 1 };
}

export function reportLogged(logged: Logged, context: LogContext): void {
  const { message, stops, file, details = [], help } = logged;
  const shown = details.filter((line) => line.trim() !== "").slice(0, MOST_DETAILS);
  context.report({
    rule: "builder",
    severity: stops ? "error" : "warning",
    message: clip(message.trim(), LONGEST_MESSAGE),
    ...(help && { help }),
    ...(shown.length > 0 && { notes: [shown.map((line) => clip(line, LONGEST_MESSAGE)).join("\n")] }),
    ...(file ? placeIn(file, logged) : context.builderPlace),
  });
}

/** A log as its entries: each line that `starts` one, with the lines up to the next. */
export function entriesOf(log: string, starts: (line: string) => boolean): [string, ...string[]][] {
  const entries: [string, ...string[]][] = [];
  for (const line of log.split("\n")) {
    const last = entries.at(-1);
    if (last && !starts(line)) last.push(line);
    else entries.push([line]);
  }
  return entries;
}
