import { existsSync } from "node:fs";
import { posix } from "node:path";
import GithubSlugger from "github-slugger";
import { toString as textOf } from "mdast-util-to-string";
import type { Findings } from "../diagnostics/diagnostic.js";
import { suggest } from "../diagnostics/nearest.js";
import { PAGE_ENDING, type ParsedPage } from "../markdown/page.js";
import { rangeOf, walk } from "../markdown/walk.js";
import type { Project } from "../project/project.js";
import type { Page, Section, Site } from "./model.js";

function finishPage({ text, tree }: ParsedPage, path: string): Page {
  const slugger = new GithubSlugger();
  const sections: Section[] = [];
  tree.children = tree.children.filter((node) => node.type !== "yaml");
  walk(tree, (node) => {
    if (node.type !== "heading") return;
    const section = { depth: node.depth, title: textOf(node), id: slugger.slug(textOf(node)) };
    node.data = { ...node.data, id: section.id };
    sections.push(section);
  });
  const [first] = tree.children;
  const title = first?.type === "heading" && first.depth === 1 ? sections.shift()?.title : undefined;
  return {
    path,
    file: text.file.path,
    title: title ?? posix.basename(path).replace(PAGE_ENDING, ""),
    tree,
    outline: sections,
    originOf: (node) => node.position && text.locate(rangeOf(node)),
  };
}

/**
 * Checks the parsed Markdown files, and makes the finished document of those that are pages.
 * It takes over their trees, so doctests are discovered first.
 */
export async function assembleSite(
  project: Project,
  parsed: ReadonlyMap<string, ParsedPage>,
  findings: Findings,
): Promise<Site> {
  const { config, files, sources, options } = project;
  const sitePath = (file: string): string =>
    posix.relative(`/${files.sourceFolder ?? sources.relative(project.root)}`, `/${file}`);
  const finished = new Map(Array.from(parsed, ([file, page]) => [file, finishPage(page, sitePath(file))]));
  const anchors = (page: Page): string[] =>
    page.tree.children.flatMap((node) => (node.type === "heading" ? [node.data?.id ?? ""] : []));

  for (const [file, { text, tree }] of parsed) {
    walk(tree, (node) => {
      if ((node.type !== "link" && node.type !== "image") || /^([a-z][\w+.-]*:|\/)/i.test(node.url)) return;
      const [path = "", anchor] = node.url.split("#");
      const target = path === "" ? file : posix.join(posix.dirname(file), decodeURI(path));
      const page = finished.get(target);
      const report = (message: string, help: string): void =>
        findings.report({ rule: "link", severity: "error", message, help, ...text.locate(rangeOf(node)) });
      if (!existsSync(sources.absolute(target))) report(`${path} does not exist`, "Correct the path.");
      else if (page && anchor && !anchors(page).includes(anchor))
        report(`no heading "${anchor}" in ${target}`, suggest(anchor, anchors(page), "Correct the anchor."));
      else node.data = { destination: page ? { page: page.path, anchor } : { file: sitePath(target) } };
    });
  }

  const pages = files.pages.flatMap((file) => finished.get(file) ?? []);
  return {
    config,
    pages,
    navigation: pages.map(({ title, path }) => ({ title, page: path, children: [] })),
    files: files.statics.map((file) => ({ path: sitePath(file), source: sources.absolute(file) })),
    inventory: [],
    repository: options.repository,
    publication: options.publication,
  };
}
