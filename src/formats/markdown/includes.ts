import { LIMITS } from "../../base/limits.js";
import type { Dialect, IncludeContext } from "../../model/dialect.js";
import type { Layout } from "../../model/layout.js";
import type { Severity } from "../../text/diagnostics/diagnostic.js";
import { MappedText } from "../../text/mapped-text.js";
import { type Line, linesOf, type Range } from "../../text/text.js";

/** A stretch of a text that stands for another file, or for a part of one. */
export interface Include extends Range {
  /** The file as the page names it. */
  name: string;
  /** Where it may be, relative to the repository. The first that exists is meant. */
  paths: readonly string[];
  /** The lines to keep, or what is wrong, which completes "cannot include the file: …". */
  select(lines: Line[]): Line[] | string;
  /** What stands before each further line. */
  indent?: string;
  /** Texts around the lines, which are then code and include nothing. */
  wrap?(content: string): [before: string, after: string];
  /** Nothing is said if the file is missing. */
  optional?: boolean;
}

/** The includes of a text, in order. A text that only replaces a stretch, such as an escape, is among them. */
export type IncludeFinder = (text: MappedText, isPage: boolean) => (Include | (Range & { text: string }))[];

/** In one page. Files that each include the next one twice would otherwise never end. */
const MOST_INCLUDES = 2000;

/** The lines as one text. A line that is added through it loses the indentation again. */
function indented(source: MappedText, lines: readonly Line[], indent: string): MappedText {
  return source.splice(
    (builder) => {
      for (const [at, { start, end }] of lines.entries()) {
        if (at > 0 && end > start) builder.put(indent, start, start);
        builder.copy(start, end);
        const newline = source.text.indexOf("\n", end);
        if (at < lines.length - 1)
          builder.put("\n", newline < 0 ? end : newline, newline < 0 ? end : newline + 1);
      }
    },
    ({ text }) => text.replaceAll(`\n${indent}`, "\n"),
  );
}

class Expansion {
  #count = 0;
  #length = 0;

  constructor(
    private readonly find: IncludeFinder,
    private readonly context: IncludeContext,
    private readonly mayGenerate: Layout["mayGenerate"],
  ) {}

  /** `chain` has what is being included already: the file, and where in it the part starts. */
  async expand(text: MappedText, chain: readonly string[]): Promise<MappedText> {
    const found = this.find(text, chain.length === 1);
    if (found.length === 0) return text;
    const contents: (MappedText | undefined)[] = [];
    for (const each of found)
      contents.push("name" in each ? await this.#content(each, text, chain) : undefined);
    return text.splice((builder) => {
      let done = 0;
      for (const [at, each] of found.entries()) {
        const { start, end } = each;
        const content = contents[at];
        builder.copy(done, start);
        done = end;
        if ("text" in each) builder.put(each.text, start, end);
        if ("text" in each || !content) continue;
        const [before = "", after = ""] = each.wrap?.(content.text) ?? [];
        builder.put(before, start, end);
        builder.insert(content);
        builder.put(after, start, end);
      }
      builder.copy(done, text.text.length);
    });
  }

  async #content(
    include: Include,
    host: MappedText,
    chain: readonly string[],
  ): Promise<MappedText | undefined> {
    const refuse = (why: string, help: string, severity: Severity = "error"): undefined => {
      const message = `cannot include ${include.name}: ${why}`;
      this.context.report({ rule: "include", severity, message, help, ...host.locate(include) });
    };
    if (/^[a-z][\w+.-]+:\/\//i.test(include.name))
      return refuse(
        "docmend includes nothing from the network",
        "Save the file in the repository, or set `builder`.",
      );
    if (this.#count > MOST_INCLUDES) return undefined;
    if (
      ++this.#count > MOST_INCLUDES ||
      this.#length > LIMITS.fileBytes ||
      chain.length > LIMITS.nestingDepth
    ) {
      this.#count = MOST_INCLUDES + 1;
      return refuse("the page includes too many files, or too much text", "Split the page.");
    }
    const file = await this.#read(include.paths);
    if (!file && include.optional) return undefined;
    const unless = file || !include.paths[0] ? undefined : this.mayGenerate?.(include.paths[0]);
    if (unless)
      return refuse(`it is missing, unless ${unless}`, "Write the file before docmend runs.", "warning");
    if (!file) {
      return include.paths[0] === undefined
        ? refuse("it is outside the repository", "Copy the file into the repository.")
        : refuse("the repository has no such file", `Correct the path. It now means ${include.paths[0]}.`);
    }
    const all = linesOf(file.text.replace(/\n$/, ""));
    const lines = include.select(all);
    if (typeof lines === "string") return refuse(lines, `Name a part that ${file.file.path} has.`);
    const key = `${file.file.path}:${lines[0]?.start ?? 0}`;
    if (!include.wrap && chain.includes(key))
      return refuse(
        "it includes itself, directly or through other files",
        "Remove one include of the circle.",
      );
    const part = indented(file, lines, "");
    this.#length += part.text.length;
    const whole = include.wrap ? part : await this.expand(part, [...chain, key]);
    return include.indent ? indented(whole, linesOf(whole.text), include.indent) : whole;
  }

  async #read(paths: readonly string[]): Promise<MappedText | undefined> {
    for (const path of paths) {
      const file = await this.context.readFile(path);
      if (file) return MappedText.of(file);
    }
    return undefined;
  }
}

/** Gives a page with each included text in its place, mapped to the file that it is written in. */
export function includer(finders: readonly IncludeFinder[], { mayGenerate }: Layout): Dialect["include"] {
  const find: IncludeFinder = (text, isPage) =>
    finders
      .flatMap((each) => each(text, isPage))
      .sort((a, b) => a.start - b.start)
      .filter(({ start }, at, all) => start >= (all[at - 1]?.end ?? 0));
  return (text, context) => new Expansion(find, context, mayGenerate).expand(text, [`${text.file.path}:0`]);
}

/** Without the indentation that they share. */
export function outdented(lines: readonly Line[]): Line[] {
  const width = lines.reduce((least, { text }) => {
    const indent = text.search(/\S/);
    return indent < 0 ? least : Math.min(least, indent);
  }, Number.POSITIVE_INFINITY);
  return lines.map(({ text, start, end }) => ({
    text: text.slice(width),
    start: Math.min(start + width, end),
    end,
  }));
}
