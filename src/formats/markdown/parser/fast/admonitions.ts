// `!!! note` and its indented body, as ../../admonitions.ts has remark read them.
import type { RootContent } from "mdast";
import type { Admonition } from "../../../../model/nodes.js";
import { finishTab, LONGEST_HEADER, readHeader } from "../../admonitions.js";
import { type Container, closeAt } from "./containers.js";
import { afterIndent, type Line, spanOf } from "./lines.js";
import { giveUp, matchAt, skipSpaces } from "./scope.js";

const BODY_INDENT = 4;
const LINE_OF_SPACES = /\n+[ \t]+(?:\n|$)/y;

type Header = Pick<Admonition, "kind" | "title">;

export function headerAt(text: string, line: Line, at: number): Header | undefined {
  if (!/[!?=]/.test(text.charAt(at)) || line.end - at > LONGEST_HEADER) return undefined;
  const rest = text.slice(at, line.end);
  return rest.includes("\t") ? giveUp("a tab in what may be an admonition") : readHeader(rest);
}

export class AdmonitionBody implements Container {
  readonly children: RootContent[] = [];
  readonly node: Admonition;
  readonly #indent: number;

  /** `siblings` is where its node goes. */
  constructor(
    private readonly text: string,
    line: Line,
    at: number,
    header: Header,
    private readonly siblings: RootContent[],
  ) {
    const children = this.children as Admonition["children"];
    this.node = { type: "admonition", ...header, children, position: spanOf(line, at) };
    this.#indent = at - line.at + BODY_INDENT;
    line.at = line.end;
  }

  continues(text: string, line: Line): boolean {
    const at = afterIndent(text, line.at, this.#indent);
    if (at - line.at < BODY_INDENT && skipSpaces(text, at) < line.end) return false;
    line.at = at;
    return true;
  }

  close(last: Line): void {
    if (matchAt(LINE_OF_SPACES, this.text, last.end)) giveUp("a line of spaces below an admonition");
    closeAt(this.node, last);
    finishTab(this.node, this.siblings);
  }
}
