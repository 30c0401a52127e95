import { LIMITS } from "../../base/limits.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import type { MappedText } from "../../text/mapped-text.js";
import {
  type Directive,
  holdsMarkup,
  isKnownContainer,
  type MarkupBlock,
  OPTION,
  optionsOf,
  tagOf,
  takesNoArgument,
} from "./directives.js";
import {
  afterMarker,
  contentOf,
  endOfRun,
  leastColumn,
  type RstLine,
  rstLines,
  withoutBlankEnds,
} from "./lines.js";

type Lines = readonly RstLine[];

const PROMPT = /^>>>(\s|$)/;
const EXPLICIT = /^\.\.(\s+|$)/;
const DIRECTIVE = /^\.\.\s+([\p{L}\p{N}]+(?:[-_.:+][\p{L}\p{N}]+)*) ?::(?:\s+|$)/u;
const FOOTNOTE = /^\.\.\s+\[[^\]\s]+\](?:\s+|$)/;
const BULLET = /^[-+*•‣⁃](?:\s+|$)/;
const ENUMERATOR = /^\(?(?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)[.)](?:\s+|$)/;
const OPTIONS = /^--?\w[\w-]*(?:[ =][\w<>-]+)?(?:, --?\w[\w-]*(?:[ =][\w<>-]+)?)* {2,}/;
const FIELD = /^:(?![: ])(?:[^:\\]|\\.|:(?![ `]|$))*(?<! ):(?:\s+|$)/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;

const isFilled = ({ text }: RstLine): boolean => text !== "";
const isPrompt = ({ text }: RstLine): boolean => PROMPT.test(text);

/** A paragraph may start with "A. Name", and then its next line is not indented. */
function bulletOf({ text, column }: RstLine, next: RstLine | undefined): string | undefined {
  const goesOn =
    next !== undefined && isFilled(next) && next.column === column && !ENUMERATOR.test(next.text);
  return (BULLET.exec(text) ?? (goesOn ? undefined : ENUMERATOR.exec(text)))?.[0];
}

/** The end of the lines from `from` on that are blank, or indented beyond `column`. */
const endOfIndented = (lines: Lines, from: number, column: number): number =>
  endOfRun(lines, from, (line) => line.text === "" || line.column > column);

/** What follows a marker, and the lines indented below it. The first of these lines sets no indentation. */
function bodyAfter(marker: string, line: RstLine, below: Lines): Lines {
  const rest = afterMarker(line, marker.length);
  return isFilled(rest)
    ? [{ ...rest, column: below.some(isFilled) ? leastColumn(below) : rest.column }, ...below]
    : below;
}

/** Follows the block structure as docutils does, as far as it decides where code is. */
class Scanner {
  readonly blocks: MarkupBlock[] = [];
  #highlight = "default";
  #depth = 0;
  /** The innermost directive around the current line that may not read its content as markup. */
  #doubtful: Directive | undefined;

  constructor(
    private readonly source: MappedText,
    private readonly findings: Findings,
  ) {}

  body(lines: Lines, column = leastColumn(lines)): void {
    const first = lines.find(isFilled);
    if (!first) return;
    if (this.#depth >= LIMITS.nestingDepth) {
      this.findings.report({
        rule: "limit",
        severity: "error",
        message: `the text nests more than ${LIMITS.nestingDepth} levels deep, so this part was not read`,
        help: "Flatten it, or add the file to `exclude`.",
        ...this.source.locate(first),
      });
      return;
    }
    this.#depth++;
    for (let at = 0, line = lines[0]; line; line = lines[at])
      at = isFilled(line) ? this.#element(lines, at, line, column) : at + 1;
    this.#depth--;
  }

  /** Reads the element that starts at a line, and returns the index of the line after it. */
  #element(lines: Lines, at: number, line: RstLine, column: number): number {
    if (isPrompt(line) && line.column === column) {
      const end = endOfRun(lines, at, isFilled);
      const standing = this.#doubtful ? { directive: this.#doubtful } : { isDoctestBlock: true };
      this.#add("pycon", lines.slice(at, end), standing);
      return end;
    }
    const end = endOfIndented(lines, at + 1, column);
    const below = lines.slice(at + 1, end);
    const bullet = bulletOf(line, lines[at + 1]);
    const [marker] = FOOTNOTE.exec(line.text) ?? FIELD.exec(line.text) ?? OPTIONS.exec(line.text) ?? [];
    if (line.column > column) this.body([line, ...below]);
    else if (bullet !== undefined) this.body([afterMarker(line, bullet.length), ...below]);
    else if (marker !== undefined) this.body(bodyAfter(marker, line, below));
    else if (!EXPLICIT.test(line.text)) return this.#paragraph(lines, at, column);
    // An empty comment ends what is above it, and takes none of the lines below.
    else if (line.text === ".." && below[0]?.text === "") return at + 1;
    else this.#explicit(line, below);
    return end;
  }

  #paragraph(lines: Lines, at: number, column: number): number {
    const [first, second] = [lines[at], lines[at + 1]];
    const isTitle =
      second?.column === column &&
      ADORNMENT.test(second.text) &&
      second.text.length >= Math.min(4, first?.text.length ?? 0);
    if (isTitle) return at + 2;
    const end = endOfRun(lines, at + 1, (line) => isFilled(line) && line.column === column);
    const last = lines[end - 1]?.text ?? "";
    if (ADORNMENT.test(last) && last.length >= 4) return end;
    const prompt = lines.slice(at, end).findIndex(isPrompt);
    if (prompt >= 0) {
      const outputEnd = endOfRun(lines, end, isFilled);
      this.#strayPrompts(lines.slice(at + prompt, outputEnd), "paragraph");
      return outputEnd;
    }
    // One line with an indented one right below it is a term and its definition.
    const isTerm = end === at + 1 && second !== undefined && isFilled(second);
    return /(?<!\\)::$/.test(last) && !isTerm ? this.#literal(lines, end, column) : end;
  }

  #literal(lines: Lines, from: number, column: number): number {
    let end = endOfIndented(lines, from, column);
    const isIndented = lines.slice(from, end).some(isFilled);
    // Without indentation, lines that start with a mark are a quoted literal block.
    const mark = isIndented ? "" : (lines[end]?.text.charAt(0) ?? "");
    // The output of a session lacks the mark, but doctest would read it.
    if (ADORNMENT.test(mark))
      end = endOfRun(lines, end, ({ text, column: own }) =>
        mark === ">" ? text !== "" : text.startsWith(mark) && own === column,
      );
    const own = withoutBlankEnds(lines.slice(from, end));
    // Sphinx shows it as Python, and a later example may need its names.
    const isCode = this.#highlight === "default" && !own.some(({ text }) => /^#?>/.test(text));
    this.#add(isCode ? "python" : this.#highlight, own);
    return end;
  }

  #explicit(line: RstLine, below: Lines): void {
    const [marker, written] = DIRECTIVE.exec(line.text) ?? [];
    if (marker === undefined || written === undefined) {
      this.#strayPrompts(bodyAfter(EXPLICIT.exec(line.text)?.[0] ?? "", line, below), "comment");
      return;
    }
    const name = written.toLowerCase();
    const lines = bodyAfter(marker, line, below);
    const headEnd = takesNoArgument(name)
      ? 0
      : endOfRun(lines, 0, (each) => isFilled(each) && !isPrompt(each));
    const head = lines.slice(0, headEnd).map(({ text }) => text);
    const optionsAt = head.findIndex((text) => OPTION.test(text));
    const argument = (optionsAt < 0 ? head : head.slice(0, optionsAt)).join("\n");
    const directive = { name, argument, options: optionsOf(head) };
    if (name === "highlight") this.#highlight = argument.toLowerCase() || "default";

    // With no blank line above them, docutils takes prompts for a part of the argument.
    const contentStart = takesNoArgument(name) ? 0 : endOfRun(lines, headEnd, isFilled);
    this.#strayPrompts(lines.slice(headEnd, contentStart), "argument");
    const own = withoutBlankEnds(lines.slice(contentStart));
    const content = own.length > 0 ? contentOf(this.source, own) : this.#placeForContent(line, lines);
    const tag = tagOf(directive, content.text, this.#highlight);
    this.blocks.push({ tag, content, directive, head: this.source.slice(line.start, line.end) });
    if (!holdsMarkup(name)) return;
    const outer = this.#doubtful;
    if (!isKnownContainer(name)) this.#doubtful = directive;
    this.body(own);
    this.#doubtful = outer;
  }

  /** The empty content of a directive. What a fix writes there goes below a blank line, indented. */
  #placeForContent(line: RstLine, head: Lines): MappedText {
    const { end } = head.findLast(isFilled) ?? line;
    const indent = " ".repeat(line.column + 3);
    return this.source.derive(
      (builder) => builder.copy(end, end),
      ({ text }) => `\n\n${text.replace(/^(?=.)/gm, indent)}`,
    );
  }

  /** Prompts where docutils sees no code. Python's doctest, which reads plain text, still finds them. */
  #strayPrompts(lines: Lines, name: string): void {
    const first = lines.findIndex(isPrompt);
    if (first >= 0)
      this.#add("pycon", withoutBlankEnds(lines.slice(first)), {
        directive: { name, argument: "", options: {} },
      });
  }

  #add(tag: string, lines: Lines, rest: Partial<MarkupBlock> = {}): void {
    if (lines.length > 0) this.blocks.push({ tag, content: contentOf(this.source, lines), ...rest });
  }
}

/** The code blocks and directives of a text, in order. Includes are not followed. */
export function rstBlocks(text: MappedText, findings: Findings): MarkupBlock[] {
  const scanner = new Scanner(text, findings);
  scanner.body(rstLines(text.text));
  return scanner.blocks;
}
