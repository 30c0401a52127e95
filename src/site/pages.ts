import { posix } from "node:path";
import type { Heading, Nodes } from "mdast";
import { withoutEnding } from "../base/paths.js";
import type { NavigationItem, Page } from "../model/site.js";
import type { MappedText } from "../text/mapped-text.js";
import { titleOf } from "../text/markup/slugs.js";
import { rangeOf, walk } from "../text/markup/walk.js";
import { type Line, linkList } from "./blocks/listings.js";
import type { SiteContext } from "./context.js";
import type { PageDraft } from "./draft.js";
import { idOf } from "./ids.js";
import { follow } from "./link-targets.js";
import { flatten, indexAmong, titleFromName } from "./navigation.js";

const isComment = (node: Nodes): boolean =>
  node.type === "html" &&
  node.value.startsWith("<!--") &&
  node.value.indexOf("-->") === node.value.trimEnd().length - 3;

const textOrNothing = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value).trim() || undefined : undefined;

/** The first-block h1. Comments above it do not count, and are dropped. */
function takeTitleHeading({ tree }: PageDraft): Heading | undefined {
  const at = tree.children.findIndex((node) => !isComment(node));
  const first = tree.children[at];
  if (first?.type !== "heading" || first.depth !== 1) return undefined;
  tree.children.splice(0, at);
  return first;
}

function originFinder(draft: PageDraft): Page["originOf"] {
  let texts: Map<Nodes, MappedText> | undefined;
  return (node) => {
    if (!texts) {
      const found = new Map<Nodes, MappedText>();
      for (const { tree, passage } of draft.included) walk(tree, (each) => found.set(each, passage.text));
      texts = found;
    }
    const text = texts.get(node);
    if (node.position) return (text ?? draft.passage.text).locate(rangeOf(node));
    return text?.locate();
  };
}

function editUrlOf({ meta: { EditURL }, file }: PageDraft, { repository }: SiteContext): string | undefined {
  if (EditURL === undefined) return repository.editUrl(file);
  if (EditURL === "") return undefined;
  return /^https?:\/\//.test(EditURL) ? EditURL : repository.editUrl(follow(posix.dirname(file), EditURL));
}

function nameOf(path: string, sitename: string): string {
  const { dir, base } = posix.parse(path);
  if (indexAmong([base]) === undefined) return titleFromName(withoutEnding(base));
  return dir === "" ? sitename : titleFromName(posix.basename(dir));
}

/** Links to the headings from the second level on. */
function contentsOf({ targets, path: page }: PageDraft, deepest: number): Nodes[] {
  const lines = targets.flatMap((target): Line[] => {
    const { node, inOutline } = target;
    if (!inOutline || node.type !== "heading" || node.depth < 2 || node.depth > deepest) return [];
    return [
      {
        depth: node.depth - 1,
        label: { type: "text", value: titleOf(node) },
        destination: { page, anchor: idOf(target) },
      },
    ];
  });
  return linkList(lines);
}

export function finishPage(
  draft: PageDraft,
  navigationTitle: string | undefined,
  context: SiteContext,
): Page {
  for (const marker of draft.contents) draft.replace(marker, contentsOf(draft, marker.node.depth));
  draft.settle();
  const { path, file, tree, frontMatter, meta, targets } = draft;
  const heading = takeTitleHeading(draft);
  const outline = targets.flatMap((target) => {
    const { node, inOutline } = target;
    return inOutline && node.type === "heading" && node !== heading
      ? [{ depth: node.depth, id: idOf(target), title: titleOf(node) }]
      : [];
  });
  const laterTitle = outline[0]?.depth === 1 ? outline[0].title : undefined;
  return {
    path,
    file,
    title:
      textOrNothing(frontMatter.title) ||
      (heading && titleOf(heading)) ||
      navigationTitle ||
      laterTitle ||
      nameOf(path, context.project.config.sitename),
    description: textOrNothing(frontMatter.description) ?? textOrNothing(meta.Description),
    tree,
    outline,
    get editUrl() {
      return editUrlOf(draft, context);
    },
    originOf: originFinder(draft),
  };
}

/** For a site without an index page: its name, and links to its pages. */
export function frontPage(navigation: readonly NavigationItem[], { project, files }: SiteContext): Page {
  const title = project.config.sitename;
  const lines = flatten(navigation.filter(({ hidden }) => !hidden)).flatMap(({ item, depth }): Line[] => {
    const page =
      depth > 2 || item.hidden ? undefined : flatten([item]).find((each) => each.item.page)?.item.page;
    return page === undefined
      ? []
      : [{ depth, label: { type: "text", value: item.title }, destination: { page } }];
  });
  const heading: Heading = {
    type: "heading",
    depth: 1,
    data: { id: "top" },
    children: [{ type: "text", value: title }],
  };
  return {
    path: "index.md",
    file: posix.join(files.top, "index.md"),
    title,
    tree: { type: "root", children: [heading, ...linkList(lines)] },
    outline: [],
    originOf: () => undefined,
  };
}
