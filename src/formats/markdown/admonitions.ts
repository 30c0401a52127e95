import type { Nodes, Paragraph } from "mdast";
import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import { factorySpace } from "micromark-factory-space";
import { markdownLineEnding, markdownSpace } from "micromark-util-character";
import type { Construct, State, Extension as TokenExtension, Tokenizer } from "micromark-util-types";
import { capitalized } from "../../base/words.js";
import { ADMONITION_KINDS } from "../../model/admonition-kinds.js";
import type { Admonition } from "../../model/nodes.js";
import { walk } from "../../text/markup/walk.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    admonition: "admonition";
    admonitionHeader: "admonitionHeader";
  }
  interface ContainerState {
    admonitionIndent?: number;
  }
}

const BODY_INDENT = 4;
export const LONGEST_HEADER = 1000;
const HEADER = /^(!!!|\?\?\?\+?)[ \t]+([a-z][\w-]*)(?:[ \t]+(\S.*))?$/i;

export function readHeader(line: string): Pick<Admonition, "kind" | "title"> | undefined {
  const tab = /^===[+!]? +"(.+)"$/.exec(line.trimEnd())?.[1];
  if (tab !== undefined) return { kind: "tab", title: tab };
  const [, marker, word, rest = ""] = HEADER.exec(line.trimEnd()) ?? [];
  if (marker === undefined || word === undefined) return undefined;
  const kind = word.toLowerCase();
  const quoted = /^[\w -]*"(.*)"$/.exec(rest)?.[1];
  // "!!! This is important" is prose.
  if (quoted === undefined && rest !== "" && !ADMONITION_KINDS.has(kind)) return undefined;
  const title = quoted ?? (rest.replace(/^inline( end)?$/, "") || capitalized(kind));
  return { kind: marker === "!!!" ? kind : "details", title };
}

const tokenizeHeader: Tokenizer = function (effects, ok, nok) {
  const before = this.events.at(-1);
  const prefix = before?.[1].type === "linePrefix" ? before[2].sliceSerialize(before[1], true).length : 0;
  let line = "";
  const inside: State = (code) => {
    if (code !== null && !markdownLineEnding(code)) {
      line += code < 0 ? " " : String.fromCharCode(code);
      if (line.length > LONGEST_HEADER) return nok(code);
      effects.consume(code);
      return inside;
    }
    if (!readHeader(line) || !this.containerState) return nok(code);
    effects.exit("admonitionHeader");
    this.containerState.admonitionIndent = prefix + BODY_INDENT;
    return ok(code);
  };
  return (code) => {
    effects.enter("admonition", { _container: true });
    effects.enter("admonitionHeader");
    return inside(code);
  };
};

/** The body goes on over blank lines and indented ones. */
const tokenizeBodyLine: Tokenizer = function (effects, ok, nok) {
  const widest = this.containerState?.admonitionIndent ?? BODY_INDENT;
  const start = this.events.length;
  const restIsBlank: Construct = {
    partial: true,
    tokenize: (inner, blank, filled) =>
      factorySpace(
        inner,
        (code) => (code === null || markdownLineEnding(code) ? blank(code) : filled(code)),
        "linePrefix",
      ),
  };
  const afterIndent: State = (code) => {
    const indent = this.events.length > start ? this.events.at(-1) : undefined;
    const width = indent ? indent[2].sliceSerialize(indent[1], true).length : 0;
    return width >= BODY_INDENT ? ok(code) : effects.check(restIsBlank, ok, nok)(code);
  };
  // remark leaves a list item's indentation out of the positions of what it holds, and so must treat this alike.
  return (code) =>
    markdownSpace(code)
      ? factorySpace(effects, afterIndent, "listItemIndent", widest + 1)(code)
      : afterIndent(code);
};

const admonition: Construct = {
  name: "admonition",
  tokenize: tokenizeHeader,
  continuation: { tokenize: tokenizeBodyLine },
  exit: (effects) => void effects.exit("admonition"),
};

/** `!!! note "Title"` and MkDocs' `??? note` and `=== "Tab"`. They are containers, so what is inside keeps its positions. */
export const admonitionTokens: TokenExtension = {
  document: { 33: admonition, 61: admonition, 63: admonition },
};

/** Only code has tabs in the site; any other content keeps its title in a box. `node` is the last of `siblings`. */
export function finishTab(node: Admonition, siblings: Nodes[]): void {
  if (node.kind !== "tab") return;
  const [code, more] = node.children;
  if (code?.type !== "code" || more) node.kind = "example";
  else siblings[siblings.length - 1] = { ...code, data: { tab: node.title } };
}

export const admonitionNodes: NodeExtension = {
  enter: {
    admonition(token) {
      this.enter({ type: "admonition", kind: "note", title: "", children: [] }, token);
    },
  },
  exit: {
    admonitionHeader(token) {
      Object.assign(this.stack.at(-1) ?? {}, readHeader(this.sliceSerialize(token)));
    },
    admonition(token) {
      const node = this.stack.at(-1);
      this.exit(token);
      const parent = this.stack.at(-1);
      if (node?.type === "admonition" && parent && "children" in parent) finishTab(node, parent.children);
    },
  },
};

/** Removes the `[!NOTE]` line that starts a paragraph, and returns its word. */
function takeAlertMarker({ children }: Paragraph): string | undefined {
  const [text, next] = children;
  if (text?.type !== "text") return undefined;
  const [marker, word] = /^\[!([a-z]+)\](?:\n|$)/i.exec(text.value) ?? [];
  if (marker === undefined || (!marker.endsWith("\n") && next && next.type !== "break")) return undefined;
  text.value = text.value.slice(marker.length);
  if (text.value === "") children.splice(0, next?.type === "break" ? 2 : 1);
  return word;
}

/** GitHub's `> [!NOTE]`. */
export const alertNodes: NodeExtension = {
  transforms: [
    (tree) =>
      walk(tree, (node) => {
        if (node.type !== "blockquote") return node.type !== "paragraph";
        const [first] = node.children;
        if (first?.type !== "paragraph") return true;
        const kind = takeAlertMarker(first)?.toLowerCase();
        if (kind === undefined) return true;
        if (first.children.length === 0) node.children.shift();
        return Object.assign(node, { type: "admonition", kind, title: capitalized(kind) });
      }),
  ],
};
