// The home layout, whose content is all in the front matter.
import type { BlockContent, Html, Paragraph, PhrasingContent, Root } from "mdast";
import { field, items } from "../../base/untyped.js";
import type { Box } from "../../model/nodes.js";
import { walk } from "../../text/markup/walk.js";

/** VitePress shows these texts as HTML. */
const markup = (value: unknown): Html[] =>
  typeof value === "string" || typeof value === "number"
    ? [{ type: "html", value: String(value).trim() }]
    : [];

const paragraph = (children: PhrasingContent[], name: string): Paragraph[] =>
  children.length > 0 ? [{ type: "paragraph", children, data: { attributes: { class: name } } }] : [];

const box = (name: string, children: BlockContent[]): Box[] =>
  children.length > 0 ? [{ type: "box", tag: "div", children, data: { attributes: { class: name } } }] : [];

function linked(children: PhrasingContent[], url: unknown, name = ""): PhrasingContent[] {
  if (typeof url !== "string" || children.length === 0) return children;
  return [{ type: "link", url, children, data: { attributes: name ? { class: name } : {} } }];
}

function picture(image: unknown): PhrasingContent[] {
  const url = field(image, "src") ?? field(image, "light") ?? image;
  return typeof url === "string" ? [{ type: "image", url, alt: String(field(image, "alt") ?? "") }] : [];
}

function heroOf(hero: unknown): BlockContent[] {
  const [name, ...more] = [field(hero, "name"), field(hero, "text")].flatMap(markup);
  const actions = items(field(hero, "actions")).flatMap((action) => {
    const kind = field(action, "theme") === "alt" ? "md-button" : "md-button md-button--primary";
    return linked(markup(field(action, "text")), field(action, "link"), kind);
  });
  const title = name?.value.replace(/<[^<>]*>/g, "");
  return [
    ...(title
      ? [{ type: "heading" as const, depth: 1 as const, children: [{ type: "text" as const, value: title }] }]
      : []),
    ...box("hero", [
      ...paragraph(picture(field(hero, "image")), "hero-image"),
      ...paragraph(more, "hero-text"),
      ...paragraph(markup(field(hero, "tagline")), "hero-tagline"),
      ...paragraph(actions, "hero-actions"),
    ]),
  ];
}

function featureOf(feature: unknown): Box[] {
  const icon = field(feature, "icon");
  const title: PhrasingContent = { type: "strong", children: markup(field(feature, "title")) };
  return box("card", [
    ...paragraph(typeof icon === "string" ? markup(icon) : picture(icon), "card-icon"),
    ...paragraph(linked([title], field(feature, "link")), "card-title"),
    ...paragraph(markup(field(feature, "details")), "card-text"),
  ]);
}

export function withHome(tree: Root, frontMatter: Record<string, unknown>, text: string): void {
  const [yaml] = tree.children;
  if (frontMatter.layout !== "home" || !yaml?.position) return;
  const nodes = [
    ...heroOf(frontMatter.hero),
    ...box("grid cards", items(frontMatter.features).flatMap(featureOf)),
  ];
  const { start, end } = yaml.position;
  // A fault in a link is reported where the front matter has its text.
  walk({ type: "root", children: nodes }, (node) => {
    const written = "url" in node ? node.url : node.type === "html" ? node.value : undefined;
    const offset = written ? text.slice(0, end.offset).indexOf(written) : -1;
    node.data = { ...node.data, isLenient: true };
    if (written && offset >= 0)
      node.position = { start: { ...start, offset }, end: { ...start, offset: offset + written.length } };
  });
  tree.children.splice(1, 0, ...nodes);
}
