import { groupBy } from "../../base/collections.js";
import type { Generator } from "../../model/generator.js";
import type { Project } from "../../project/project.js";
import type { Collector } from "../../text/diagnostics/collector.js";
import type { Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { Hints } from "../../text/diagnostics/nearest.js";
import { plural } from "../../text/text.js";
import { type BuiltSite, decoded, isNotFoundPage, isRootRelative } from "./built-site.js";
import type { BuiltLink } from "./html.js";
import type { Tracer } from "./trace.js";

interface DeadLink {
  page: string;
  url: string;
  /** The file that is missing, or that lacks the anchor. */
  target: string;
  anchor?: string;
  /** Another site of the same host may serve it. */
  isDoubtful: boolean;
}

/** Browsers know the top and text fragments without an id. The others are routes and settings for scripts. */
const NO_ID = /^$|^top$|^:~:|^[/!?]|=/i;
// A theme's link is dead on every page. Searching a few of their sources shows that no page has it.
const MOST_PAGES_TRACED = 200;

function deadLink({ url, role }: BuiltLink, page: string, site: BuiltSite): DeadLink | undefined {
  const resolved = site.resolve((role === "link" && site.rebased(url)) || url, page);
  const base = site.builtFor ?? site.address.path;
  if (!resolved || !`${resolved.pathname}/`.startsWith(base)) return undefined;
  const path = resolved.pathname.slice(base.length);
  const target = site.fileAt(path);
  if (target === undefined)
    return { page, url, target: decoded(path), isDoubtful: base === "/" && isRootRelative(url) };
  const written = resolved.hash.slice(1);
  const anchor = decoded(written);
  const { ids, redirects } = site.pages.get(target) ?? {};
  const isThere =
    role !== "link" || !ids || redirects || NO_ID.test(anchor) || ids.has(anchor) || ids.has(written);
  return isThere ? undefined : { page, url, target, anchor, isDoubtful: false };
}

function deadLinks(site: BuiltSite, generators: readonly Generator[]): DeadLink[] {
  const later = new Set(generators.flatMap(({ filesOfItsDeploy = [] }) => filesOfItsDeploy));
  return [...site.pages]
    .filter(([path]) => !isNotFoundPage(path))
    .flatMap(([path, { links }]) => links.flatMap((link) => deadLink(link, path, site) ?? []))
    .filter(({ target }) => !later.has(target));
}

function describe(
  { target, anchor }: DeadLink,
  site: BuiltSite,
  hints: Hints,
): Pick<Diagnostic, "message" | "help"> {
  if (anchor === undefined) {
    const names = Array.from(site.files.keys(), (path) =>
      target.endsWith("/") ? path.replace(/index\.html$/, "") : path,
    );
    return {
      message: `the built site has no page or file at ${target || "its top"}`,
      help: hints.suggest(target, names, "Correct the link, or add what it leads to."),
    };
  }
  return {
    message: `the built page ${target} has no anchor "${anchor}"`,
    help: hints.suggest(anchor, site.pages.get(target)?.ids ?? [], "Correct the anchor, or add the heading."),
  };
}

/** Reports each dead link where it is written. Those that no source has, such as a theme's, are one warning each. */
export async function checkLinks(
  site: BuiltSite,
  { tracer, generators }: { tracer: Tracer; generators: readonly Generator[] },
  project: Project,
  findings: Collector,
): Promise<void> {
  const hints = new Hints();
  const logged = groupBy(
    findings.diagnostics.filter(({ rule }) => rule === "builder"),
    ({ file }) => file,
  );
  for (const alike of groupBy(
    deadLinks(site, generators),
    ({ target, anchor }) => `${target}#${anchor}`,
  ).values()) {
    const [first] = alike;
    if (!first) continue;
    const finding = { rule: "link", ...describe(first, site, hints) };
    const uses = [...groupBy(alike, ({ page, url }) => `${page} ${url}`).values()].slice(
      0,
      MOST_PAGES_TRACED,
    );
    let isTraced = false;
    for (const { 0: { page, url, isDoubtful } = first, length } of uses) {
      // The generator has said it already, with the place.
      const said = logged.get(tracer.sourceOf(page) ?? "") ?? [];
      const name = first.anchor ?? decoded(url);
      isTraced ||= said.some(({ message }) => message.includes(name));
      for (const { file, range } of await tracer.placesOf(url, page, length)) {
        isTraced = true;
        const place = file.locate(range);
        if (
          !logged.get(file.path)?.some(({ line }) => line === place.line) &&
          !said.some(({ message }) => message.includes(name))
        )
          findings.report({ ...finding, severity: isDoubtful ? "warning" : "error", ...place });
      }
    }
    if (isTraced) continue;
    const pages = new Set(alike.map(({ page }) => page));
    const others = pages.size > 1 ? ` and ${plural(pages.size - 1, "other page")}` : "";
    const notes = [
      `The link is in ${first.page}${others}. No source file has it as it is, so a theme or an extension may make it.`,
    ];
    findings.report({
      ...finding,
      severity: "warning",
      notes,
      ...project.locateConfig(["builder", "output"]),
    });
  }
}
