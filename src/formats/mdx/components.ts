// Leaves of a page's JavaScript only what the checks of links and anchors can be sure of.
import type { Html, Parents, Root } from "mdast";
import { walk } from "../../text/markup/walk.js";

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

const HEADING_ID = /^(?:\{\s*\/\*|<!--)\s*#([^\s*]+)/;
const IMPORT = /^import\s+([^;'"]{1,500}?)\s*from\s*['"]([^'"\n]+)['"]/gm;
/** Components from here make no headings. */
const OF_THE_THEME = /^@(theme|docusaurus)\/|^@astrojs\/starlight\/components$|^astro:assets$/;

/** Without `name={…}`, whose value only running could give. Offsets stay as they are. */
function withoutExpressions(tag: string): string {
  let [result, done, depth] = ["", 0, 0];
  for (const { 0: mark, index } of tag.matchAll(/"[^"]*"|(?<![\w:-])(?:[\w:-]+=)?\{|\}/g)) {
    if (mark.endsWith("{") && depth++ === 0) {
      result += tag.slice(done, index);
      done = index;
    } else if (mark === "}" && depth > 0 && --depth === 0) {
      result += blank(tag.slice(done, index + 1));
      done = index + 1;
    }
  }
  return result + (depth > 0 ? blank(tag.slice(done)) : tag.slice(done));
}

/** A component's `href` is a link and its `id` an anchor. What its other properties mean is its own affair. */
const asPlainTag = (tag: string): string =>
  tag.replace(
    /<([A-Z][\w.]*)((?:"[^"]*"|[^"<>])*)/g,
    (_all, name: string, properties: string) =>
      `<${"a".padEnd(name.length)}${properties.replace(
        /(?<![\w:-])([\w:-]+)=(?:"[^"]*"|'[^']*')/g,
        (property, key) => (key === "href" || key === "id" ? property : blank(property)),
      )}`,
  );

function reduce(node: Html, parent: Parents | undefined): void {
  const id =
    parent?.type === "heading" && parent.children.at(-1) === node && HEADING_ID.exec(node.value)?.[1];
  if (id) Object.assign(node, { type: "text", value: `{#${id}}` });
  else node.value = /^\s*</.test(node.value) ? asPlainTag(withoutExpressions(node.value)) : "";
}

export function reduceComponents(tree: Root, source: string): void {
  const own = new Set(
    Array.from(source.matchAll(IMPORT)).flatMap(([, names = "", from = ""]) =>
      OF_THE_THEME.test(from) ? [] : (names.match(/[\w$]+/g) ?? []),
    ),
  );
  walk(tree, (node, parent) => {
    if (node.type !== "html") return;
    if (own.has(/^\s*<([\w$]+)/.exec(node.value)?.[1] ?? ""))
      tree.data = { ...tree.data, unknownAnchors: true };
    reduce(node, parent);
  });
}
