// The files in which plugins keep the menu of one folder: SUMMARY.md, .pages and .nav.yml.
import { posix } from "node:path";
import type { List } from "mdast";
import { parseMarkdown } from "../../formats/markdown/parse.js";
import { titleOf } from "../../text/markup/slugs.js";
import { rangeOf } from "../../text/markup/walk.js";
import type { Location, SourceFile } from "../../text/source-file.js";
import { YamlFile } from "../../text/yaml-file.js";
import type { MkDocsProject } from "./project.js";
import { Setting } from "./settings.js";

/** An entry of a menu as it is written. `target` may be a page, a folder, a pattern or a URL. */
export interface MenuItem {
  title?: string | undefined;
  target?: string | undefined;
  children: MenuItem[];
  place: Location;
}

export interface FolderMenu {
  title?: string | undefined;
  isHidden?: boolean;
  /** Undefined where the folder's files make the menu. */
  items?: MenuItem[] | undefined;
}

/** Those of a `nav`. */
export function itemsOf(setting: Setting, title?: string): MenuItem[] {
  const { text: target = setting.get("glob").text, place } = setting;
  if (target !== undefined) return [{ title, target, children: [], place }];
  const children = [
    ...setting.list.flatMap((item) => itemsOf(item)),
    ...setting.entries.flatMap(([name, inner]) => itemsOf(inner, name)),
  ];
  return title === undefined ? children : [{ title, children, place }];
}

function listedItems({ children }: List, file: SourceFile): MenuItem[] {
  return children.flatMap((item) => {
    const [line, ...rest] = item.children;
    if (line?.type !== "paragraph") return [];
    const link = line.children.find((child) => child.type === "link");
    const { start, end } = rangeOf(line);
    const written = file.text.slice(start, end);
    const pattern = /^\S*\*\S*$/.test(written) ? written.replaceAll("\\", "") : undefined;
    return {
      title: link || !pattern ? titleOf(line) : undefined,
      target: link?.url.replaceAll("%20", " ") ?? pattern,
      children: rest.flatMap((inner) => (inner.type === "list" ? listedItems(inner, file) : [])),
      place: file.locate({ start, end }),
    };
  });
}

/** `folder` is relative to the folder of pages. */
export async function menuOfFolder(
  folder: string,
  { plugins, docsFolder, context }: MkDocsProject,
): Promise<FolderMenu> {
  const fileOf = (plugin: string, option: string, usual: string) =>
    plugins.has(plugin)
      ? context.sources.readIfPresent(
          posix.join(docsFolder, folder, plugins.get(plugin)?.get(option).text ?? usual),
        )
      : undefined;
  const summary = await fileOf("literate-nav", "nav_file", "SUMMARY.md");
  if (summary) {
    const { children } = await parseMarkdown(summary.text, { dialect: "github", frontMatter: true });
    const list = children.findLast((node) => node.type === "list");
    return { items: list && listedItems(list, summary) };
  }
  const file =
    (await fileOf("awesome-pages", "filename", ".pages")) ??
    (await fileOf("awesome-nav", "filename", ".nav.yml"));
  if (!file) return {};
  const yaml = new YamlFile(file, { foreignTags: true });
  const settings = new Setting([{ yaml, value: yaml.value }]);
  const nav = settings.get("nav");
  return {
    title: settings.get("title").text,
    isHidden: settings.get("hide").value === true,
    items: nav.isSet ? itemsOf(nav) : undefined,
  };
}
