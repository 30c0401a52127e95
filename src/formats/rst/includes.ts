import { posix } from "node:path";
import { LIMITS } from "../../base/limits.js";
import type { FormatContext } from "../../model/format.js";
import { MappedText } from "../../text/mapped-text.js";
import type { SourceFile } from "../../text/source-file.js";
import { linesOf } from "../../text/text.js";
import { rstBlocks } from "./blocks.js";
import type { Directive, MarkupBlock } from "./directives.js";

type Options = Directive["options"];

// Files that include each other many times over, without a circle, could multiply without end.
const MOST_INCLUDES = 1000;

/** Sphinx starts from the page's folder and docutils from the including file's. `/` is the folder of pages. */
function candidates(name: string, page: string, includer: string): string[] {
  if (!name.startsWith("/")) return [page, includer].map((path) => posix.join(posix.dirname(path), name));
  const folders = page.split("/").slice(0, -1);
  return Array.from({ length: folders.length + 1 }, (_, up) =>
    posix.join(...folders.slice(0, folders.length - up), name.slice(1)),
  );
}

/** The part that the options choose, or else the name of the option whose text is not in the file. */
function chosenPart(text: MappedText, options: Options): MappedText | string {
  const lineNumber = (name: string): number | undefined =>
    /^-?\d+$/.test(options[name] ?? "") ? Number(options[name]) : undefined;
  const lines = linesOf(text.text.replace(/\n$/, "")).slice(lineNumber("start-line"), lineNumber("end-line"));
  let [start, end] = [lines[0]?.start ?? 0, lines.at(-1)?.end ?? 0];
  for (const name of ["start-after", "end-before"]) {
    const mark = options[name];
    if (!mark) continue;
    const found = text.text.slice(start, end).indexOf(mark);
    if (found < 0) return name;
    if (name === "start-after") start += found + mark.length;
    else end = start + found;
  }
  return text.slice(start, end);
}

/** `literalinclude` mostly shows source files, whose examples run as docstrings. A whole session is an example. */
const isIncluded = ({ name, options }: Directive): boolean =>
  name === "include" ||
  (name === "literalinclude" &&
    options.language === "pycon" &&
    Object.keys(options).every((key) => /^(language|caption|name|class|linenos|emphasize-lines)$/.test(key)));

class Includes {
  #left = MOST_INCLUDES;

  constructor(
    private readonly page: string,
    private readonly context: FormatContext,
  ) {}

  /** `open` names the parts that are being included, outermost first. */
  async expand(blocks: readonly MarkupBlock[], open: readonly string[]): Promise<MarkupBlock[]> {
    const expanded: MarkupBlock[][] = [];
    for (const block of blocks) {
      const { directive } = block;
      // `<name>` is a file that comes with docutils.
      const includes = directive && isIncluded(directive) && !/^<.*>$/.test(directive.argument);
      expanded.push(includes ? await this.#include(block, directive, open) : [block]);
    }
    return expanded.flat();
  }

  async #find(name: string, includer: string): Promise<SourceFile | undefined> {
    for (const path of candidates(name, this.page, includer)) {
      const file = path.includes("\0") ? undefined : await this.context.readFile(path);
      if (file) return file;
    }
    return undefined;
  }

  async #include(
    block: MarkupBlock,
    { argument, options }: Directive,
    open: readonly string[],
  ): Promise<MarkupBlock[]> {
    const { head = block.content } = block;
    // Sphinx builds on after each of these, and so they are warnings.
    const refuse = (message: string, help: string): [] => {
      this.context.report({ rule: "include", severity: "warning", message, help, ...head.locate() });
      return [];
    };
    if (this.#left-- <= 0 || open.length > LIMITS.nestingDepth)
      return refuse(`${this.page} has too many includes, so this one was not read`, "Split the page.");
    const name = argument.replaceAll("\n", "");
    const file = await this.#find(name, head.file.path);
    if (!file) {
      return refuse(
        `the included file "${name}" is not in the repository, so its examples were not checked`,
        "Correct the path. If the file is generated, make it before docmend runs.",
      );
    }
    const part = chosenPart(MappedText.of(file), options);
    if (typeof part === "string")
      return refuse(
        `${file.path} does not have the text "${options[part]}"`,
        `Correct the option :${part}:.`,
      );
    const language = options.code ?? options.language;
    if (language !== undefined || "literal" in options)
      return [{ tag: language?.toLowerCase() ?? "", content: part }];
    const key = keyOf(part);
    if (open.includes(key))
      return refuse(`${file.path} includes itself`, "Remove one include of the circle.");
    const isMyst =
      options.parser === undefined ? block.inMyst : /myst|markdown|commonmark/i.test(options.parser);
    const blocks = isMyst
      ? await (await import("../markdown/myst/blocks.js")).mystBlocks(part, this.context)
      : rstBlocks(part, this.context);
    return this.expand(blocks, [...open, key]);
  }
}

/** A page may include another part of its own file. */
const keyOf = (part: MappedText): string => {
  const { start, end } = part.fileRange({ start: 0, end: part.text.trimEnd().length });
  return `${part.file.path} ${start} ${end}`;
};

/** The blocks of a page, with those of each included file in the place of its directive. */
export const withIncludes = (
  blocks: readonly MarkupBlock[],
  page: MappedText,
  context: FormatContext,
): Promise<MarkupBlock[]> => new Includes(page.file.path, context).expand(blocks, [keyOf(page)]);
