import type { InlineCode, PhrasingContent } from "mdast";
import type { Range } from "../../../../text/text.js";
import { optionalReference } from "../../../docstring-nodes.js";
import type { Parser } from "./lines.js";

// Every repeat is bounded, so that a marker which is never closed costs no more than a constant.
const MARKUP = new RegExp(
  [
    /\[(?<label>(?:[^[\]`]|`[^`]{1,200}`){1,300})\]\((?<url>@[^()\n]{1,300}(?:\([^()\n]{0,100}\))?|(?:[a-z]{2,10}:|#|\.{1,2}\/|[\w/-]{1,100}\.md)[^\s()]{0,500})\)/,
    /``(?<literal>\S[\s\S]{0,500}?)``(?!`)/,
    /(?<![\w`]):(?<role>[\w:+-]{1,40}):`(?<target>[^`]{1,1000})`/,
    /`(?<quoted>[^`\s](?:[^`]{0,500}[^`\s])?)`(?<link>__?(?!\w))?/,
    /(?<![\w*\\])\*\*(?<strong>[^\s*](?:[^*]{0,300}[^\s*(,])?)\*\*(?![\w*])/,
    /(?<![\w*)\]\\])\*(?<emphasis>[^\s*,)](?:[^*`]{0,300}[^\s*`(,])?)\*(?![\w*])/,
    /(?<address>https?:\/\/(?:[^\s<>()`"]|\([^\s<>()]{0,100}\)){1,500}(?<![.,;:!?'\]]))/,
    /\[(?<citation>[\w#*-]{1,40})\]_(?!\w)/,
    /\\(?<escaped>[*`_ ])/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

const OBJECT_ROLES = /^(py:)?(func|class|meth|mod|attr|data|const|exc|obj|type|deco|any)$/;
const PROSE_ROLES =
  /^(ref|doc|term|abbr|dfn|sub|sup|subscript|superscript|guilabel|title|t|numref|download)$/;
const TEX =
  /[_^]\{|\\(frac|sum|int|prod|sqrt|infty|pi|alpha|beta|gamma|zeta|theta|mu|nu|[lg]eq?|ne|to|in|mathrm|log|exp|sin|cos|Gamma|ldots|times)\b/;

const oneLine = (text: string): string => text.replace(/\s+/g, " ");
const code = (value: string): InlineCode => ({ type: "inlineCode", value: oneLine(value) });

/** `title <target>`, or a target alone. */
function titled(text: string): { title?: string; target: string } {
  const open = text.endsWith(">") ? text.lastIndexOf("<") : -1;
  if (open < 0) return { target: oneLine(text) };
  return { title: oneLine(text.slice(0, open)).trim() || undefined, target: text.slice(open + 1, -1) };
}

function roleNode(role: string, content: string): PhrasingContent {
  if (role === "math") return { type: "inlineMath", value: oneLine(content) };
  if (role === "emphasis" || role === "strong")
    return { type: role, children: [{ type: "text", value: content }] };
  if ((role === "pep" || role === "rfc") && /^\d+$/.test(content)) {
    const url =
      role === "pep"
        ? `https://peps.python.org/pep-${content.padStart(4, "0")}/`
        : `https://www.rfc-editor.org/rfc/rfc${content}`;
    return { type: "link", url, children: [{ type: "text", value: `${role.toUpperCase()} ${content}` }] };
  }
  const { title, target } = titled(content);
  if (PROSE_ROLES.test(role)) return { type: "text", value: title ?? target };
  if (!OBJECT_ROLES.test(role)) return code(content);
  const name = target.replace(/^[~!.]+|\(\)$/g, "");
  const short = target.startsWith("~") ? (name.split(".").at(-1) ?? name) : name;
  const shown = title ?? (/(func|meth)$/.test(role) && !name.endsWith(")") ? `${short}()` : short);
  return target.startsWith("!") ? code(shown) : optionalReference(name, code(shown));
}

/** Reads reST's inline markup, and Markdown's links and code spans. */
export class InlineReader {
  /** The addresses of `.. _name: address`, by lower-case name. */
  readonly #targets = new Map<string, string>();
  /** Projects such as mpmath make maths the meaning of single backticks; TeX between them gives that away. */
  readonly #quotesAreMaths: boolean;

  constructor(
    private readonly source: string,
    private readonly at: Parser["at"],
  ) {
    for (const [, name = "", url = ""] of source.matchAll(/^[ \t]*\.\. _`?([^:`\n]+)`?:\s+(https?:\S+)/gm))
      this.#targets.set(name.toLowerCase(), url);
    this.#quotesAreMaths =
      TEX.test(source) && [...source.matchAll(MARKUP)].some(({ groups }) => TEX.test(groups?.quoted ?? ""));
  }

  read({ start, end }: Range): PhrasingContent[] {
    const nodes: PhrasingContent[] = [];
    let done = start;
    const textUpTo = (offset: number): void => {
      const value = oneLine(this.source.slice(done, offset));
      if (value !== "") nodes.push(this.at({ start: done, end: offset }, { type: "text", value }));
    };
    for (const { 0: whole, index, groups = {} } of this.source.slice(start, end).matchAll(MARKUP)) {
      const range = { start: start + index, end: start + index + whole.length };
      textUpTo(range.start);
      nodes.push(this.at(range, this.#node(groups, range)));
      done = range.end;
    }
    textUpTo(end);
    return nodes;
  }

  #node(parts: Partial<Record<string, string>>, { start }: Range): PhrasingContent {
    const { label, url, literal, role, target, quoted, link, strong, emphasis, address, citation, escaped } =
      parts;
    const inside = (offset: number, text: string): PhrasingContent[] =>
      this.read({ start: start + offset, end: start + offset + text.length });
    if (label && url) {
      const children = inside(1, label).flatMap((node) => (node.type === "link" ? node.children : [node]));
      return { type: "link", url, children };
    }
    if (literal) return code(literal);
    if (role && target) return roleNode(role, target);
    if (quoted) return link ? this.#hyperlink(quoted) : this.#interpreted(quoted);
    if (strong) return { type: "strong", children: inside(2, strong) };
    if (emphasis) return { type: "emphasis", children: inside(1, emphasis) };
    if (address) return { type: "link", url: address, children: [{ type: "text", value: address }] };
    return { type: "text", value: citation ? `[${citation}]` : (escaped?.trim() ?? "") };
  }

  #interpreted(text: string): PhrasingContent {
    const isMaths = this.#quotesAreMaths && (text.includes("\\") || !/[a-z]{3}|['"#%&]/i.test(text));
    return isMaths ? { type: "inlineMath", value: oneLine(text) } : code(text);
  }

  /** A relative address is one of the Sphinx site that the docstring was written for, so it is no link here. */
  #hyperlink(text: string): PhrasingContent {
    const { title, target } = titled(text);
    const url = this.#targets.get(target.toLowerCase()) ?? target.replace(/\s/g, "");
    const shown: PhrasingContent = { type: "text", value: title ?? target };
    return /^(https?|ftp|mailto):/.test(url) ? { type: "link", url, children: [shown] } : shown;
  }
}
