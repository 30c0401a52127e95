import type { SourceFile } from "../source-file.js";
import { isBlank } from "../text.js";

const COMMENT =
  /(?:<!--|#|\/\/|\/\*)[ \t]{0,8}docmend-ignore(-file)?[ \t]+([a-z][\w-]*(?:,[ \t]*[a-z][\w-]*)*)/g;
/** What stands before the text of a line: indentation, quote markers and comment gutters. */
const GUTTER = /^[\s>*#]*/;
const BLOCK_OPENER = /^(?:(`{3,}|~{3,})|(?:@doc )?[a-z]{0,3}("""|''')|\/\*)/i;

/** The last line of the fence, docstring or comment that opens on `first`; else `first` itself. */
function endOfBlock(file: SourceFile, first: number): number {
  const text = file.lineText(first).replace(GUTTER, "");
  const [opener, fence, quotes] = BLOCK_OPENER.exec(text) ?? [];
  if (opener === undefined) return first;
  const closer = fence ?? quotes ?? "*/";
  if (!fence && text.includes(closer, opener.length)) return first;
  for (let line = first + 1; line <= file.lineCount; line++) {
    const below = file.lineText(line);
    if (fence ? below.replace(GUTTER, "").startsWith(fence) : below.includes(closer)) return line;
  }
  return file.lineCount;
}

/**
 * The `docmend-ignore RULE` comments of a file. After other text, one covers its own line. Alone on a line, it
 * covers the next line that is not blank, and all of a fence or docstring that opens there.
 */
export class Silences {
  readonly #everywhere = new Set<string>();
  readonly #lines = new Map<string, Set<number>>();

  constructor(file: SourceFile, rulesNamed: (name: string) => string[]) {
    if (!file.text.includes("docmend-ignore")) return;
    for (const { 1: wholeFile, 2: names = "", index } of file.text.matchAll(COMMENT)) {
      const line = file.lineAt(index);
      const before = file.text.slice(file.lineStart(line), index);
      // In backticks it is a page that tells of such comments.
      if (before.endsWith("`")) continue;
      for (const rule of names.split(",").flatMap((name) => rulesNamed(name.trim()))) {
        if (wholeFile) this.#everywhere.add(rule);
        else this.#add(file, rule, line, before.replace(GUTTER, "") === "");
      }
    }
  }

  covers(rule: string, line: number): boolean {
    return this.#everywhere.has(rule) || this.#lines.get(rule)?.has(line) === true;
  }

  #add(file: SourceFile, rule: string, line: number, alone: boolean): void {
    const lines = this.#lines.get(rule) ?? new Set();
    this.#lines.set(rule, lines.add(line));
    if (!alone) return;
    let next = line + 1;
    while (next < file.lineCount && isBlank(file.lineText(next).replace(GUTTER, ""))) next++;
    if (lines.has(next)) return;
    for (let last = endOfBlock(file, next); last >= next; last--) lines.add(last);
  }
}
