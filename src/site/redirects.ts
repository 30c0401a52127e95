import { posix } from "node:path";
import type { Site, SiteRedirect } from "../model/site.js";
import type { SiteContext } from "./context.js";
import { foldCase } from "./files.js";
import { SiteUrls } from "./urls.js";

type Pages = Pick<Site, "config" | "dialect" | "pages">;

/** Where docmend publishes each page when it knows nothing of the generator, as its first release did. */
function usualAddresses(site: Pages, { project }: SiteContext): SiteRedirect[] {
  const { usualFolder } = project.files;
  const moved = site.pages
    .map(({ path, file }) => ({ page: path, path: posix.relative(`/${usualFolder}`, `/${file}`) }))
    .filter(({ path }) => usualFolder !== undefined && !path.startsWith("../"));
  const urls = new SiteUrls({
    ...site,
    config: { ...site.config, html: { ...site.config.html, prettyurls: true } },
    pages: moved,
  });
  return moved.map(({ page, path }) => ({ from: urls.outputPath(path), to: { page } }));
}

function configuredRedirects(
  { pages }: Pages,
  { project, files, findings, hints }: SiteContext,
): SiteRedirect[] {
  const { layout } = project.dialect;
  const paths = new Set(pages.map(({ path }) => path));
  return (layout?.redirects ?? []).flatMap(({ from, to, place }): SiteRedirect[] => {
    if (/^https?:\/\//i.test(to)) return [{ from, to }];
    const [written = "", anchor] = to.split("#");
    const page = posix.normalize(written);
    if (paths.has(page)) return [{ from, to: { page, anchor } }];
    if (!layout?.mayGenerate?.(posix.join(files.top, page)))
      findings.report({
        rule: "link",
        severity: "warning",
        message: `this redirect leads to ${written}, which is not a page in ${files.top}`,
        help: hints.suggest(page, paths, "Correct the path, or remove the redirect."),
        ...place,
      });
    return [];
  });
}

/** The addresses that pages had under their own generator or in an earlier build, where no page or file is now. */
export function redirectsOf(site: Pages, context: SiteContext): SiteRedirect[] {
  const { layout } = site.dialect;
  if (!layout) return [];
  const urls = new SiteUrls(site);
  const outputs = [
    ...site.pages.map(({ path }) => urls.outputPath(path)),
    ...Array.from(context.files.all.values(), ({ path }) => path),
  ];
  const taken = new Set([...outputs, "404.html"].map(foldCase));
  const own = site.pages.flatMap(({ path: page }) =>
    (layout.addressesOf?.(page) ?? []).map((from) => ({ from, to: { page } })),
  );
  return [...own, ...configuredRedirects(site, context), ...usualAddresses(site, context)]
    .map((redirect) => ({ ...redirect, from: posix.join("/", redirect.from).slice(1) }))
    .filter(({ from }) => !taken.has(foldCase(from)) && taken.add(foldCase(from)));
}
