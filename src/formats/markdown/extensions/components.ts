// A VitePress page is a Vue component. docmend shows its text, and runs none of it.
import type { Html, Parents } from "mdast";
import { field } from "../../../base/untyped.js";
import { rangeIn, rangeOf, walk } from "../../../text/markup/walk.js";
import type { Extension, TransformContext } from "./extension.js";
import { keepInline } from "./html-blocks.js";
import { replaceInText, textNode } from "./phrases.js";

const TAG =
  /<!--[\s\S]*?(?:-->|$)|<(\/?)([A-Z][\w.-]*|[a-z]+-[\w-]+|template|component|slot)(?=[\s/>])((?:"[^"]*"|'[^']*'|[^"'<>])*)>/g;
const LEFT_OUT = { kind: "Vue components", effect: "only the text inside them is shown" };

const DIRECTIVES = { kind: "Vue directives", effect: "they have no effect" };
const DIRECTIVE = /(?<=<[a-z]\w*\s(?:[^<>]{0,500}\s)?)(?:v-(?!pre\b)|[:@])[\w.:-]+(?==)/g;
/** CommonMark takes a tag with an attribute such as `@click` or `#header` for text. */
const TAG_AS_TEXT =
  /<(?:([A-Z]\w*)\s[^<>]{0,2000}|([a-z][\w-]*)\s(?:[^<>]{0,1000}\s)?[@#:]\w[^<>]{0,1000})>/g;

const attribute = (attributes: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=(?:"([^"<]*)"|'([^'<]*)')`).exec(attributes)?.slice(1).join("");

function badge(closes: string, attributes: string): string {
  if (closes) return "</span>";
  const opening = `<span class="badge badge-${attribute(attributes, "type")?.replace(/\W/g, "") ?? "tip"}">`;
  return attributes.endsWith("/")
    ? `${opening}${attribute(attributes, "text") ?? ""}</span>`
    : opening + (attribute(attributes, "text") ?? "");
}

function readHtml(node: Html, context: TransformContext): void {
  if (/^\s*<script\b/.test(node.value)) {
    context.cannotRender(rangeOf(node), {
      kind: "the scripts of Vue pages",
      effect: "they do not run",
      example: "<script>",
    });
    node.value = "";
  }
  node.value = node.value.replace(
    TAG,
    (written, closes: string, name: string | undefined, attributes: string) => {
      if (name === undefined) return written;
      if (name === "Badge") return badge(closes, attributes);
      if (!closes && name !== "ClientOnly" && name !== "template")
        context.cannotRender(rangeIn(context.text, node, `<${name}`), { ...LEFT_OUT, example: `<${name}>` });
      // The links around it keep their places.
      return written.replace(/[^\n]/g, " ");
    },
  );
  for (const [example] of /^\s*<(!--|style|svg)/.test(node.value) ? [] : node.value.matchAll(DIRECTIVE))
    context.cannotRender(rangeIn(context.text, node, example), { ...DIRECTIVES, example });
}

/** `v-pre` keeps `{{ }}` as it is, up to the next closing tag. */
function markLiterals({ children }: Parents): void {
  let isLiteral = false;
  for (const node of children) {
    const html = node.type === "html" ? node.value : "";
    isLiteral ||= /\sv-pre\b/.test(html);
    if (isLiteral) node.data = { ...node.data, isLiteral };
    if (/<\/\w+>\s*$/.test(html)) isLiteral = false;
  }
}

export const components: Extension = {
  rewrite(lines, out) {
    for (const line of lines) if (/^\s*<Badge\s[^<>]*\/>\s*$/.test(line.text)) keepInline(line, out);
  },
  transform(tree, context) {
    const hasLiterals = context.text.includes("v-pre");
    walk(tree, (node) => {
      if (node.type === "html") readHtml(node, context);
      else if (hasLiterals && "children" in node) markLiterals(node);
    });
    replaceInText(tree, /\{\{ ?\$frontmatter\.(\w+) ?\}\}/g, ([, key = ""]) => {
      const value = field(context.frontMatter, key);
      return typeof value === "string" || typeof value === "number" ? textNode(String(value)) : undefined;
    });
    replaceInText(tree, TAG_AS_TEXT, ([, component, element], text) => {
      const opening = `<${component ?? element}`;
      const range = rangeIn(context.text, text, opening);
      if (!context.text.startsWith(opening, range.start) || context.text[range.start - 1] === "\\")
        return undefined;
      context.cannotRender(range, { ...(component ? LEFT_OUT : DIRECTIVES), example: `${opening}>` });
      const isLeftOut = component !== undefined || element === "template";
      return isLeftOut ? textNode("") : { type: "html", value: `${opening}>` };
    });
  },
};
