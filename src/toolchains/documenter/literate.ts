// The Markdown that Literate.jl makes of a script, with each line mapped back to the script.
import { tokensOf } from "../../languages/julia/syntax/tokens.js";
import type { MappedText, PieceList } from "../../text/mapped-text.js";
import { lastAtOrBefore, linesOf, type Range } from "../../text/text.js";

export interface LiterateOptions {
  /** The name of the page, and of its `@example` blocks. */
  name: string;
  /** What follows the backticks that open a block of code. */
  fence: string;
  /** `md"""…"""` is prose. */
  mdstrings: boolean;
  /** The values of `@__REPO_ROOT_URL__` and its kin, where they are known. */
  addresses: Readonly<Record<string, string | undefined>>;
}

/** A line of the page. The range is its text in the script, and `lineEnd` the line break after that. */
interface Part extends Range {
  kind: "prose" | "code" | "split" | "resume";
  lineEnd: number;
  /** What stands before it in the script, and must stand before each line that a fix adds. */
  gutter: string;
  /** The place of the first `#` of `## comment`, which the page does not show. */
  doubled?: number;
}

interface Chunk {
  parts: [Part, ...Part[]];
  /** The code goes on after the next prose. */
  continued: boolean;
}

const LEFT_OUT = /^#(src|!md|nb|jl)|#(src|!md|nb|jl)$/;
const PLACEHOLDER = /@__(NAME)__|@__(\w+_ROOT_URL)__([^\s)]*)/g;

function partOf(line: string, lineStart: number): Part {
  const before = /^#(md|!nb|!jl) /.exec(line)?.[0] ?? "";
  const text = line
    .slice(before.length)
    .replace(/ #(md|!nb|!jl)$/, "")
    .trimEnd();
  const start = lineStart + before.length;
  const part = { start, end: start + text.length, lineEnd: lineStart + line.length, gutter: before };
  const [, indent = "", mark] = /^([ \t]*)(#[-+]|##?(?: |$))/.exec(text) ?? [];
  if (mark === "#-" || mark === "#+") return { ...part, kind: mark === "#-" ? "split" : "resume" };
  if (mark === undefined) return { ...part, kind: "code" };
  if (mark.startsWith("##")) return { ...part, kind: "code", doubled: start + indent.length };
  return {
    ...part,
    kind: "prose",
    start: start + indent.length + mark.length,
    gutter: `${before}${indent}# `,
  };
}

function partsOf(script: string, { mdstrings }: LiterateOptions): Part[] {
  const lines = linesOf(script);
  const parts: Part[] = [];
  const lastCloser = (closer: RegExp): number => lines.findLastIndex(({ text }) => closer.test(text));
  const forms = [
    { opener: /^#=+$/, closer: /^=+#$/ },
    ...(mdstrings ? [{ opener: /^md"""$/, closer: /^"""$/ }] : []),
  ].map((form) => ({ ...form, last: lastCloser(form.closer) }));
  let closer: RegExp | undefined;
  for (const [at, { text, start, end }] of lines.entries()) {
    const opened = closer ? undefined : forms.find(({ opener, last }) => at < last && opener.test(text));
    if (opened || closer?.test(text)) closer = opened?.closer;
    else if (LEFT_OUT.test(closer ? `# ${text}` : text)) continue;
    else if (closer)
      parts.push({ kind: "prose", start, end: start + text.trimEnd().length, lineEnd: end, gutter: "" });
    else parts.push(partOf(text, start));
  }
  return parts;
}

/** Runs of prose and of code, without blank lines at their ends. */
function chunksOf(parts: readonly Part[]): Chunk[] {
  const chunks: Chunk[] = [];
  let blanks: Part[] = [];
  let open: Chunk | undefined;
  for (const part of parts) {
    if (part.kind !== open?.parts[0].kind) [open, blanks] = [undefined, []];
    const resumed = part.kind === "resume" && chunks.findLast((chunk) => chunk.parts[0].kind === "code");
    if (resumed) resumed.continued = true;
    if (part.kind === "split" || part.kind === "resume") continue;
    if (part.start >= part.end) blanks.push(part);
    else if (open) open.parts.push(...blanks.splice(0), part);
    else {
      open = { parts: [part], continued: false };
      chunks.push(open);
    }
  }
  return chunks;
}

function copyLine(page: PieceList, script: string, part: Part, { name, addresses }: LiterateOptions): void {
  let done = part.start;
  if (part.doubled !== undefined) {
    page.copy(done, part.doubled);
    done = part.doubled + 1;
  }
  const from = done;
  for (const { 0: written, 1: isName, 2: root = "", 3: rest, index } of script
    .slice(from, part.end)
    .matchAll(PLACEHOLDER)) {
    page.copy(done, from + index);
    done = from + index + written.length;
    page.put(isName ? name : addresses[root] === undefined ? "" : addresses[root] + rest, from + index, done);
  }
  page.copy(done, part.end);
  page.put("\n", part.end, Math.min(part.lineEnd + 1, script.length));
}

const endsWithSemicolon = (line: string): boolean => [...tokensOf(line)].at(-1)?.text === ";";

function writeChunk(
  page: PieceList,
  script: string,
  { parts, continued }: Chunk,
  options: LiterateOptions,
): void {
  const [first, last = first] = [parts[0], parts.at(-1)];
  const isCode = first.kind === "code";
  const runs = options.fence.startsWith("@");
  const shown = parts.filter(
    ({ start, end }) => runs || !isCode || !script.slice(start, end).endsWith("#hide"),
  );
  // What is found in a whole block is reported at its first line.
  if (isCode)
    page.put(
      `\`\`\`\`${options.fence}${runs && continued ? "; continued = true" : ""}\n`,
      first.start,
      first.end,
    );
  for (const part of shown) copyLine(page, script, part, options);
  const quiet = runs && endsWithSemicolon(script.slice(last.start, last.end)) ? "nothing #hide\n" : "";
  page.put(isCode ? `${quiet}\`\`\`\`\n\n` : "\n", last.end, last.end);
}

export function literateMarkdown(script: MappedText, options: LiterateOptions): MappedText {
  const parts = partsOf(script.text, options);
  return script.derive(
    (page) => {
      for (const chunk of chunksOf(parts)) writeChunk(page, script.text, chunk, options);
    },
    (edit, { start }) => {
      const { gutter = "" } = parts[lastAtOrBefore(parts.length, (at) => parts[at]?.start ?? 0, start)] ?? {};
      return edit.text.replace(/\n(?=(.?))/g, (_break, next: string, at: number) =>
        next === "" && at < edit.text.length ? `\n${gutter.trimEnd()}` : `\n${gutter}`,
      );
    },
  );
}
