// Blocks between two lines of marks: VitePress's `::: tip` and PyMdown's `/// tip | Title`.
import { capitalized } from "../../../base/words.js";
import { ADMONITION_KINDS } from "../../../model/admonition-kinds.js";
import type { Admonition, Box } from "../../../model/nodes.js";
import type { Line } from "../../../text/text.js";
import type { Extension } from "./extension.js";
import { tabNode } from "./indented-blocks.js";
import { groupIn, type Rewrite } from "./rewrite.js";

const CONTAINER = /^([ \t>]*)(:{3,})[ \t]*(?:([\w-]+)[ \t]*(\S.*?)?(?: ?\{([\w -]*)\})?)?[ \t]*$/d;
const SLASH_BLOCK = /^([ \t>]*)(\/{3,}) *(?:([\w-]+) *(?:\| *(\S.*?)?)?)? *$/d;
const OPTION = /^ {4}(?:([\w-]+):(?: +(.*))?| +\S.*)$/;

const admonition = (kind: string, title: string, fold?: Admonition["fold"]): Admonition => ({
  type: "admonition",
  kind,
  title,
  fold,
  children: [],
});

function box(tag: string, classes: string): Box {
  return { type: "box", tag, children: [], data: { attributes: classes ? { class: classes } : {} } };
}

/** Calls `open` for each line that opens a block. A line of marks alone closes one, if any is open. */
function readBlocks(
  pattern: RegExp,
  lines: readonly Line[],
  out: Rewrite,
  open: (line: Line, match: RegExpExecArray, at: number) => void,
): void {
  let depth = 0;
  for (const [at, line] of lines.entries()) {
    const match = line.text.length < 1000 ? pattern.exec(line.text) : null;
    const [, indent = "", closer = "", name] = match ?? [];
    if (!match || (name === undefined && depth === 0)) continue;
    depth += name === undefined ? -1 : 1;
    if (name === undefined) out.heading({ role: "close", closer }, line, indent.length);
    else open(line, match, at);
  }
}

export const containers: Extension = {
  rewrite: (lines, out) =>
    readBlocks(CONTAINER, lines, out, (line, match) => {
      const [, indent = "", closer = "", name = "", , attributes = ""] = match;
      const fold = name === "details" ? (/\bopen\b/.test(attributes) ? "open" : "closed") : undefined;
      const node = ADMONITION_KINDS.has(name)
        ? admonition(name, capitalized(name), fold)
        : name === "code-group"
          ? box("div", name)
          : undefined;
      const isKnown = node !== undefined || name === "raw" || name === "v-pre";
      const unknown = isKnown
        ? undefined
        : {
            kind: "containers of a plugin",
            effect: "their content is shown without them",
            example: `::: ${name}`,
          };
      out.heading({ role: "open", closer, node, unknown }, line, indent.length, groupIn(line, match, 4));
    }),
};

function slashNode(
  name: string,
  argument: string,
  options: ReadonlyMap<string, string>,
): Admonition | Box | undefined {
  const isOn = (key: string): boolean => options.get(key)?.toLowerCase() === "true";
  const type = options.get("type")?.toLowerCase();
  if (name === "tab") return tabNode(isOn("new"));
  if (name === "define") return undefined;
  if (name.endsWith("caption")) return box("div", "caption");
  if (name === "html") {
    const classes = Array.from(argument.replace(/\[.*/, "").matchAll(/\.([\w-]+)/g), ([, each]) => each);
    return box(
      /^(figure|figcaption|section|aside|blockquote)\b/.exec(argument)?.[0] ?? "div",
      classes.join(" "),
    );
  }
  if (name === "details")
    return admonition(type ?? name, capitalized(type ?? name), isOn("open") ? "open" : "closed");
  const kind = type ?? (name === "admonition" ? "note" : name);
  return admonition(kind, capitalized(kind.replaceAll("-", " ")));
}

export const slashBlocks: Extension = {
  rewrite: (lines, out) =>
    readBlocks(SLASH_BLOCK, lines, out, (line, match, at) => {
      const [, indent = "", closer = "", written = "", argument = ""] = match;
      const name = written.toLowerCase();
      const options = new Map<string, string>();
      for (let next = at + 1, below = lines[next]; below; below = lines[++next]) {
        const [option, key, value = ""] = OPTION.exec(below.text.slice(indent.length)) ?? [];
        if (option === undefined || (key === undefined && options.size === 0)) break;
        options.set(key ?? "", value.trim().replace(/^["']|["']$/g, ""));
        out.replace(below, indent);
      }
      const node = slashNode(name, argument, options);
      // A project's own block, such as `/// version-added | v2`, says nothing without its name.
      const isOwn = node?.type === "admonition" && !ADMONITION_KINDS.has(name) && node.kind === name;
      const opening = isOwn && argument ? `# ${node.title} ` : "# ";
      out.heading({ role: "open", closer, node }, line, indent.length, groupIn(line, match, 4), opening);
    }),
};

/** `[TOC]`, or `[[toc]]`. */
export const tocMarkers: Extension = {
  rewrite(lines, out) {
    for (const line of lines)
      if (/^(\[TOC\]|\[\[(toc|TOC)\]\])\s*$/.test(line.text))
        out.heading({ role: "leaf", node: { type: "contents" } }, line, 0);
  },
};
