// A VitePress page is a Vue component. docmend shows its text, and runs none of it.
import type { Html } from "mdast";
import { field } from "../../../base/untyped.js";
import { rangeIn, rangeOf, walk } from "../../../text/markup/walk.js";
import type { Extension, TransformContext } from "./extension.js";
import { replaceInText, textNode } from "./phrases.js";

const TAG = /<!--[\s\S]*?(?:-->|$)|<(\/?)([A-Z][\w.-]*|template)(?=[\s/>])((?:"[^"]*"|'[^']*'|[^"'<>])*)>/g;
const LEFT_OUT = { kind: "Vue components", effect: "only the text inside them is shown" };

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
}

export const components: Extension = {
  transform(tree, context) {
    walk(tree, (node) => node.type !== "html" || readHtml(node, context));
    replaceInText(
      tree,
      /\{\{ ?\$frontmatter\.(\w+) ?\}\}|<\/?([A-Z]\w*)\s[^<>]{0,2000}>/g,
      ([, key, name], text) => {
        const value = key === undefined ? undefined : field(context.frontMatter, key);
        if (typeof value === "string" || typeof value === "number") return textNode(String(value));
        // CommonMark takes a tag with an attribute such as `@click` for text.
        const range = rangeIn(context.text, text, `<${name}`);
        if (
          name === undefined ||
          !context.text.startsWith(`<${name}`, range.start) ||
          context.text[range.start - 1] === "\\"
        )
          return undefined;
        context.cannotRender(range, { ...LEFT_OUT, example: `<${name}>` });
        return textNode("");
      },
    );
  },
};
