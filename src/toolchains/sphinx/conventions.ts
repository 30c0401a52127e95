import { posix } from "node:path";
import type { Conventions, ToolContext } from "../../model/toolchain.js";
import type { SiteExamples } from "./examples.js";
import { generatorOf } from "./generator.js";
import { SiteLinks } from "./links.js";
import { readSite, runsDoctests, type SphinxSite } from "./site.js";

/** The project's own documentation comes before that of its parts. */
const rankOf = ({ folder }: SphinxSite): number =>
  folder.split("/").length - Number(/(^|\/)docs?(\/|$)/i.test(folder));

export async function readConventions(
  confs: readonly string[],
  context: ToolContext,
): Promise<Conventions | undefined> {
  const folders = confs.map((path) => `${posix.dirname(path)}/`);
  const read = await Promise.all(confs.map((path) => readSite(path, folders, context)));
  const [first, ...others] = read.filter((site) => site !== undefined).sort((a, b) => rankOf(a) - rankOf(b));
  if (!first) return undefined;
  const sites = [first, ...others] as const;
  const links = sites.map((site) => ({ site, links: new SiteLinks(site, context) }));
  const linksOf = (path: string): SiteLinks | undefined =>
    links.find(({ site }) => site.pages.get(path) === "myst")?.links;
  const examples = new Map<SphinxSite, Promise<SiteExamples>>();
  const examplesOf = (site: SphinxSite): Promise<SiteExamples> => {
    const known =
      examples.get(site) ?? import("./examples.js").then((module) => new module.SiteExamples(site, context));
    examples.set(site, known);
    return known;
  };
  const testing = sites.filter(runsDoctests);
  return {
    async adapt(blocks, source, readContext) {
      const site = source.document ? sites.find(({ pages }) => pages.has(source.file.path)) : testing[0];
      if (!site) return blocks;
      const own = await examplesOf(site);
      return source.document
        ? own.ofPage(blocks, source, readContext)
        : own.ofSourceFile(blocks, source, readContext);
    },
    includingPages: testing.flatMap(({ pages }) => [...pages.keys()]),
    documents: sites.flatMap(({ pages }) => Array.from(pages, ([path, format]) => ({ path, format }))),
    generator: await generatorOf(sites, context),
    findLink: (link) => linksOf(link.from)?.find(link),
    knowsAnchor: (anchor, file) => linksOf(file)?.knowsAnchor(anchor) ?? false,
  };
}
