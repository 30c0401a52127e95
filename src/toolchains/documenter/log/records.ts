// Julia's log: a box of `┌`, `│` and `└` around each message, and `ERROR:` where the script ends.
import { entriesOf } from "../../logs/messages.js";

export interface LogRecord {
  /** `fatal` is an exception that nothing caught. */
  level: "error" | "warning" | "fatal";
  /** The message with its values, without the box. */
  text: string;
  /** The line of Julia that logged it, or at which the script ended. */
  origin?: { file: string; line: number };
}

const BOXED = /^[┌[] (Error|Warning|Info|Debug): ?/;
const ORIGIN = /^└ @ (?:\S+ )?(.+):(\d+)$/;
const STARTED_AT = /^in expression starting at (.+):(\d+)$/;

function originIn(lines: readonly string[], pattern: RegExp): LogRecord["origin"] {
  const [, file, line] = lines.map((each) => pattern.exec(each)).find(Boolean) ?? [];
  return file === undefined ? undefined : { file, line: Number(line) };
}

/** The warnings and errors of a log, and the lines that belong to no message. */
export function recordsOf(log: string): { records: LogRecord[]; rest: string } {
  const records: LogRecord[] = [];
  const rest: string[] = [];
  for (const [first, ...lines] of entriesOf(log, (line) => BOXED.test(line) || line.startsWith("ERROR: "))) {
    const [opening, level] = BOXED.exec(first) ?? [];
    if (opening === undefined) {
      const origin = originIn(lines, STARTED_AT);
      if (!origin) rest.push([first, ...lines].join("\n"));
      else
        records.push({
          level: "fatal",
          text: [first.replace(/^ERROR: (LoadError: )*/, ""), ...lines].join("\n"),
          origin,
        });
      continue;
    }
    // What the examples print goes to the other stream, and can fall between the lines of a box.
    const isInBox = (line: string): boolean => first.startsWith("┌") && /^[│└]/.test(line);
    const inner = lines
      .filter((line) => isInBox(line) && !line.startsWith("└ @"))
      .map((line) => line.slice(2));
    rest.push(lines.filter((line) => !isInBox(line)).join("\n"));
    if (level === "Error" || level === "Warning")
      records.push({
        level: level === "Error" ? "error" : "warning",
        text: [first.slice(opening.length), ...inner].join("\n"),
        origin: originIn(lines, ORIGIN),
      });
  }
  return { records, rest: rest.join("\n") };
}

/** How Documenter names a place: `in docs/src/index.md:4-6`, with or without the lines. */
const PLACE =
  /(?:\b[Ii]n (?:file )?\(?|@autodocs \(|limit: |^On )"?((?:(?! in )[^\n"`'])+?\.(?:md|jl))(?::(\d+)-\d+)?(?!\w)/g;

export function placeNamedIn(text: string): { file: string; line?: number } | undefined {
  const [first = ""] = text.split("\n", 1);
  // A link's own text may say "in index.md".
  const [, file, line] = [...first.matchAll(PLACE)].at(-1) ?? /^This is in file (.+\.md), /m.exec(text) ?? [];
  return file === undefined ? undefined : { file, ...(line && { line: Number(line) }) };
}

/** The block that a message quotes. A doctest may hold fences of its own, so the last closing marks count. */
export function quotedBlock(text: string): { info: string; code: string } | undefined {
  const own = text.replace(/\n\nSubexpression:\n[\s\S]*|\n {2}\w+ =[\s\S]*/, "");
  const [, info = "", code] = /^```(.*)\n([\s\S]*)\n```$/m.exec(own) ?? [];
  return code === undefined ? undefined : { info, code };
}
