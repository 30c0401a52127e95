// For mkdocstrings a docstring is Markdown, apart from its sections. This spells those in Markdown too.
import { capitalized } from "../../../../base/words.js";
import { ADMONITION_KINDS } from "../../../../model/admonition-kinds.js";
import type { MappedText } from "../../../../text/mapped-text.js";
import { isBlank, type Line, linesOf } from "../../../../text/text.js";
import { Cursor, isIndented, outdented } from "./lines.js";
import { type Entry, fieldSections, googleEntries, numpyEntries } from "./section-entries.js";
import { isField, isUnderlined, layoutOf } from "./sections.js";

/** A line of the result: new text, and then a line of the docstring. */
type Row = [prefix: string, line?: Line];

/** What the definition says of a parameter, an attribute or, under "", of the result. */
export type Declared = ReadonlyMap<string, { type?: string; value?: string }>;

interface Presentation {
  /** Those of a class, which stand above its text. */
  bases: readonly string[];
  /** Whether a section is shown, by a name such as `parameters` or `returns`. */
  shows(section: string): boolean;
}

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;
const GOOGLE_HEADER = /^([A-Za-z][\w -]{0,40}):(?: +(\S.*?))?\s*$/;
const BLANK: Row = [""];

const nested = (rows: readonly Row[], indent: string): Row[] =>
  rows.map(([prefix, line]) => [indent + prefix, line]);

const code = (text: string): string =>
  text.includes("`") || (text.includes("][") && text.startsWith("["))
    ? text
    : `\`${text.replace(/\s+/g, " ")}\``;

class Converter {
  constructor(
    private readonly declared: Declared,
    private readonly shows: Presentation["shows"],
  ) {}

  rows(lines: readonly Line[], depth = 0): Row[] {
    const cursor = new Cursor(lines);
    const rows: Row[][] = [];
    while (!cursor.done)
      rows.push(
        this.#code(cursor) ?? (depth === 0 ? this.#section(cursor) : undefined) ?? [["", cursor.next()]],
      );
    return rows.flat();
  }

  /** A fence stays as it is, and a session gets one. */
  #code(cursor: Cursor): Row[] | undefined {
    const { text } = cursor.peek();
    const marks = FENCE.exec(text)?.[1];
    const asRows = (lines: Line[]): Row[] => lines.map((line) => ["", line]);
    if (marks)
      return asRows([
        cursor.next(),
        ...cursor.take((line) => !line.text.trim().startsWith(marks)),
        ...(cursor.done ? [] : [cursor.next()]),
      ]);
    const indent = /^( *)>>>( |$)/.exec(text)?.[1];
    if (indent === undefined) return undefined;
    const above = cursor.lines.slice(0, cursor.at).findLast((line) => /^\S/.test(line.text));
    const margin = /^(!!!|\?\?\?|===|[-*] |\d+\. )/.test(above?.text ?? "") ? indent : "";
    const session = outdented(
      cursor.take((line) => !isBlank(line.text) || cursor.peekFilled().text.startsWith(`${indent}>>>`)),
    );
    return nested([["~~~~~~pycon"], ...asRows(session), ["~~~~~~"]], margin);
  }

  #section(cursor: Cursor): Row[] | undefined {
    const line = cursor.peek();
    if (isField(line.text))
      return fieldSections(cursor).flatMap(([title, entries]) => this.#list(title, entries));
    const name = line.text.trim();
    if (isUnderlined(line.text, cursor.peek(1).text) && layoutOf(name)) {
      cursor.at += 2;
      const body = outdented(cursor.take(({ text }) => !isUnderlined(text, cursor.peek(1).text)));
      return this.#titled(name, undefined, body, numpyEntries);
    }
    const [, title, rest] = GOOGLE_HEADER.exec(line.text) ?? [];
    if (title === undefined || !isIndented(cursor.peek(1))) return undefined;
    if (!layoutOf(title) && (title.split(" ").length > 2 || !isBlank(cursor.peek(-1).text))) return undefined;
    cursor.next();
    return this.#titled(title, rest, outdented(cursor.takeIndented()), googleEntries);
  }

  #titled(title: string, ownTitle: string | undefined, body: Line[], entriesOf: typeof googleEntries): Row[] {
    const layout = layoutOf(title);
    const name = title.toLowerCase();
    if (layout === "named" || layout === "typed" || layout === "errors")
      return this.#list(
        /^(args|arguments|params)$/.test(name) ? "Parameters" : title,
        entriesOf(body, layout),
      );
    if (name === "examples" && !this.shows(name)) return [];
    if (name === "examples")
      return [BLANK, [`###### ${ownTitle ?? title}`], BLANK, ...this.rows(body, 1), BLANK];
    const kind = [name, name.replace(/s$| /, "")].find((each) => ADMONITION_KINDS.has(each)) ?? "note";
    return [
      BLANK,
      [`!!! ${kind} "${ownTitle ?? capitalized(title)}"`],
      ...nested(this.rows(body, 1), "    "),
      BLANK,
    ];
  }

  #list(title: string, entries: readonly Entry[]): Row[] {
    if (!this.shows(title.toLowerCase().replace(" ", "_"))) return [];
    const items = entries.flatMap(({ name, type, description }): Row[] => {
      const isResult = /^returns?$/i.test(title) && entries.length === 1;
      const declared =
        name || isResult ? this.declared.get(isResult ? "" : name.replace(/^\*+/, "")) : undefined;
      const known = type ?? declared?.type;
      const facts = [known && code(known), declared?.value && `default ${code(declared.value)}`]
        .filter(Boolean)
        .join(", ");
      const term = name ? `**${code(name)}**${facts && ` (${facts})`}` : facts;
      const [first, ...rest] = this.rows(description, 1);
      if (!first) return [[`- ${term}`]];
      const startsBlock = first[0] !== "" || /^(```|~~~|[-*+] |!!! )/.test(first[1]?.text ?? "");
      return startsBlock
        ? [[`- ${term}`], ...nested([first, ...rest], "  ")]
        : [[`- ${term && `${term} – `}`, first[1]], ...nested(rest, "  ")];
    });
    return [BLANK, [`###### ${title}`], BLANK, ...items, BLANK];
  }
}

/** The titles of sections become headings of level 6. */
export function asMarkdown(text: MappedText, declared: Declared, { bases, shows }: Presentation): MappedText {
  const head: Row[] = bases.length > 0 ? [[`Bases: ${bases.map(code).join(", ")}`], BLANK] : [];
  const rows = [...head, ...new Converter(declared, shows).rows(linesOf(text.text))];
  return text.derive((builder) => {
    let at = 0;
    for (const [prefix, line] of [BLANK, ...rows]) {
      at = line?.start ?? at;
      builder.put(prefix, at, at);
      if (line) builder.copy(line.start, line.end);
      at = line?.end ?? at;
      builder.put("\n", at, at);
    }
  });
}
