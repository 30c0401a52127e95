/** The first error in TeX's log. */
export interface TexError {
  message: string;
  /** In our `.tex`, where TeX names one. */
  line: number | undefined;
  /** What TeX was reading, as it shows it. */
  context: string;
}

const ERROR_START = /^(?:! ?|\S+\.\w+:\d+: |\.\/\S+:\d+: )(.+)/;
const CONTEXT_LINES = 40;

export function firstError(log: string): TexError | undefined {
  const lines = log.split(/\r?\n/);
  const start = lines.findIndex((line) => ERROR_START.test(line));
  if (start < 0) return undefined;
  const after = lines.slice(start + 1, start + CONTEXT_LINES);
  const more = after.slice(
    0,
    Math.max(
      0,
      after.findIndex((line) => !/^\(\w+\) /.test(line)),
    ),
  );
  const headline = [
    ERROR_START.exec(lines[start] ?? "")?.[1],
    ...more.map((line) => line.replace(/^\(\w+\) +/, "")),
  ];
  const message = headline.join(" ").trim().replace(/\.$/, "");
  const shown = after.findIndex((line) => /^l\.\d+ /.test(line));
  // An environment that is never ended is noticed much later, but TeX says where it began.
  const line = /on input line (\d+) ended by/.exec(message)?.[1] ?? /^l\.(\d+)/.exec(after[shown] ?? "")?.[1];
  const command =
    message === "Undefined control sequence" ? /\\[^\\]+$/.exec(after[0]?.trimEnd() ?? "")?.[0] : undefined;
  return {
    message: command ? `${message} ${command}` : message,
    line: line === undefined ? undefined : Number(line),
    context:
      shown < 0
        ? ""
        : after
            .slice(shown, shown + 2)
            .join("\n")
            .trimEnd(),
  };
}

/** The numbers of the characters that no font has, such as `4E2D`. */
export function missingGlyphs(log: string): Set<string> {
  const lines = log.matchAll(
    /^(?:docmend: no glyph for |Missing character: There is no .{1,12}? \()U\+([\dA-F]+)/gm,
  );
  return new Set(Array.from(lines, ([, hex = ""]) => hex));
}
