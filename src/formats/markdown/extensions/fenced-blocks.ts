// Blocks between two lines of marks: VitePress's `::: tip` and PyMdown's `/// tip | Title`.
import { capitalized } from "../../../base/words.js";
import { ADMONITION_KINDS } from "../../../model/admonition-kinds.js";
import type { Admonition, Box } from "../../../model/nodes.js";
import { walk } from "../../../text/markup/walk.js";
import { isBlank, type Line } from "../../../text/text.js";
import type { Extension } from "./extension.js";
import { tabNode } from "./indented-blocks.js";
import { groupIn, type Rewrite } from "./rewrite.js";

const CONTAINER = /^([ \t>]*)(:{3,})[ \t]*(?:([\w-]+)[ \t]*(\S.*?)?(?: ?\{([\w #.-]*)\})?)?[ \t]*$/d;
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

/** Calls `open` for each line that opens a block. A line of marks alone closes one. */
function readBlocks(
  pattern: RegExp,
  lines: readonly Line[],
  out: Rewrite,
  open: (line: Line, match: RegExpExecArray, at: number) => void,
): void {
  let depth = 0;
  let followsHtml = false;
  for (const [at, line] of lines.entries()) {
    followsHtml = !isBlank(line.text) && (followsHtml || /^[ \t>]*</.test(line.text));
    const match = line.text.length < 1000 ? pattern.exec(line.text) : null;
    const [, indent = "", closer = "", name] = match ?? [];
    if (!match || (name === undefined && depth <= 0 && pattern !== CONTAINER)) continue;
    depth += name === undefined ? -1 : 1;
    // Raw HTML would go on over this line.
    if (followsHtml && name === undefined) out.insert(line.start, `${indent.trimEnd()}\n`);
    // markdown-it looks for the end of a container before it reads what is inside.
    if (name === undefined)
      out.heading({ role: "close", closer, closesOutermost: pattern === CONTAINER }, line, indent.length);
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
          : name === "v-pre"
            ? { ...box("div", ""), data: { isLiteral: true } }
            : undefined;
      const anchor = /#([\w-]+)/.exec(attributes)?.[1];
      if (node && anchor) node.data = { ...node.data, anchor };
      const isKnown = node !== undefined || name === "raw";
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

function slashNode(name: string, argument: string, options: ReadonlyMap<string, string>): Admonition | Box {
  const isOn = (key: string): boolean => options.get(key)?.toLowerCase() === "true";
  const type = options.get("type")?.toLowerCase();
  if (name === "tab") return tabNode(isOn("new"));
  if (name === "define") return box("dl", "");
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

/** From `attrs: {id: name}`, or from the `#name` of an element or a caption. */
function idOf(name: string, argument: string, options: ReadonlyMap<string, string>): string | undefined {
  const own = /^html$|caption$/.test(name) ? /#([\w-]+)/.exec(argument.replace(/\[.*/, "")) : null;
  return (own ?? /\bid: *["']?([\w.:-]+)/.exec(options.get("attrs") ?? ""))?.[1];
}

/** In `/// define`, paragraphs are terms and the items of lists are their definitions. */
function asDefinitions(list: Box): void {
  list.children = list.children.flatMap((child): Box["children"] => {
    if (child.type === "paragraph") return [{ ...box("dt", ""), children: [child] }];
    return child.type === "list"
      ? child.children.map(({ children }) => ({ ...box("dd", ""), children }))
      : [child];
  });
}

export const slashBlocks: Extension = {
  transform: (tree) =>
    walk(tree, (node) => {
      if (node.type === "box" && node.tag === "dl") asDefinitions(node);
      return node.type !== "paragraph";
    }),
  rewrite(lines, out) {
    const captions = new Map<string, number>();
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
      const isOwn = node.type === "admonition" && !ADMONITION_KINDS.has(name) && node.kind === name;
      const opening = isOwn && argument ? `# ${node.title} ` : "# ";
      if (name.endsWith("-caption")) captions.set(name, (captions.get(name) ?? 0) + 1);
      const id =
        idOf(name, argument, options) ?? (captions.has(name) ? `__${name}_${captions.get(name)}` : undefined);
      if (id !== undefined) node.data = { ...node.data, anchor: id };
      out.heading({ role: "open", closer, node }, line, indent.length, groupIn(line, match, 4), opening);
    });
  },
};

/** `[TOC]`, or `[[toc]]`. */
export const tocMarkers: Extension = {
  rewrite(lines, out) {
    for (const line of lines)
      if (/^(\[TOC\]|\[\[(toc|TOC)\]\])\s*$/.test(line.text))
        out.heading(
          { role: "leaf", node: { type: "contents", depth: line.text.startsWith("[[") ? 3 : 6 } },
          line,
          0,
        );
  },
};
