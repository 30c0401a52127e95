import type { MappedText } from "../../../text/mapped-text.js";
import type { Range } from "../../../text/text.js";
import { commentText, type Section, sectionsOf } from "../jsdoc.js";

/** A block tag, read as `@param {type} [name=fallback] - description`. */
export interface Tag extends Section {
  type?: string;
  name?: string;
  optional?: boolean;
  fallback?: string;
  description: Range;
}

export const PARAMETER_TAGS = ["param", "arg", "argument"];
export const RETURN_TAGS = ["returns", "return"];
const NAMED = [...PARAMETER_TAGS, "property", "prop", "template", "typeparam", "typedef", "callback"];
const TYPED = [...NAMED, ...RETURN_TAGS, "throws", "exception", "yields", "yield", "type", "enum"];

/** The length of the bracketed text that starts `text`; 0 if it is never closed. */
function bracketed(text: string, open: string, close: string): number {
  let depth = 0;
  for (let at = 0; text.startsWith(open) && at < text.length; at++) {
    if (text[at] === open) depth++;
    else if (text[at] === close && --depth === 0) return at + 1;
  }
  return 0;
}

function readTag(text: string, section: Section): Tag {
  let rest = text.slice(section.start, section.end);
  if (!TYPED.includes(section.tag)) return { ...section, description: section };
  const take = (length: number): string => {
    const taken = rest.slice(0, length);
    rest = rest.slice(length).trimStart();
    return taken;
  };
  const takeType = (): string | undefined =>
    take(rest.startsWith("{@") ? 0 : bracketed(rest, "{", "}"))
      .slice(1, -1)
      .replace(/\s+/g, " ")
      .trim() || undefined;
  take(0);
  let type = takeType();
  let [name, fallback]: (string | undefined)[] = [];
  const optional = NAMED.includes(section.tag) && rest.startsWith("[");
  if (NAMED.includes(section.tag)) {
    const written = take(bracketed(rest, "[", "]") || (/^[^\s:]*(, ?\w+)*/.exec(rest)?.[0].length ?? 0));
    [, name, fallback] = /^([^=]*)(?:=(.*))?/s.exec(optional ? written.slice(1, -1) : written) ?? [];
    type ??= takeType();
  }
  take(/^(?:[-–—]\s|:)/.exec(rest)?.[0].length ?? 0);
  const description = { start: section.end - rest.length, end: section.end };
  return {
    ...section,
    type: type?.replace(/=$/, ""),
    name: name?.trim(),
    optional: optional || type?.endsWith("="),
    fallback,
    description,
  };
}

/** A doc comment. Ranges are in `text`. */
export class Comment {
  readonly text: MappedText;
  readonly sections: Tag[];

  constructor(
    source: MappedText,
    /** In the file's text. */
    readonly range: Range,
  ) {
    this.text = commentText(source, range);
    this.sections = sectionsOf(this.text.text).map((section) => readTag(this.text.text, section));
  }

  tags(...names: string[]): Tag[] {
    return this.sections.filter(({ tag }) => names.includes(tag));
  }

  /** It says something, and is not only there for the type checker or the bundler. */
  get documents(): boolean {
    return this.sections.some(({ tag, start, end }) =>
      tag === ""
        ? /\S/.test(this.text.text.slice(start, end))
        : !/^(type|satisfies|import|license|preserve|ts-.*|jsx.*)$/.test(tag),
    );
  }
}

/** Finds the comment above a declaration, even across ordinary comments such as a linter's. */
export class CommentIndex {
  readonly all: Comment[];
  readonly #byNextCode = new Map<number, Comment>();

  constructor(source: MappedText, docs: readonly Range[], every: readonly Range[]) {
    this.all = docs.map((range) => new Comment(source, range));
    const space = /\s*/y;
    const nextCode = new Map<number, number>();
    for (const { start, end } of every.toReversed()) {
      space.lastIndex = end;
      space.test(source.text);
      nextCode.set(start, nextCode.get(space.lastIndex) ?? space.lastIndex);
    }
    for (const comment of this.all) {
      const standsAlone = comment.tags("typedef", "callback", "license", "import", ...MODULE_TAGS).length > 0;
      if (!standsAlone) this.#byNextCode.set(nextCode.get(comment.range.start) ?? 0, comment);
    }
  }

  above(offset: number | null | undefined): Comment | undefined {
    return this.#byNextCode.get(offset ?? -1);
  }
}

export const MODULE_TAGS = ["module", "packagedocumentation", "file", "fileoverview"];
