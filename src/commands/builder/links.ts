import { groupBy } from "../../base/collections.js";
import type { Generator } from "../../model/generator.js";
import type { Project } from "../../project/project.js";
import type { Collector } from "../../text/diagnostics/collector.js";
import type { Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { Hints } from "../../text/diagnostics/nearest.js";
import type { Location } from "../../text/source-file.js";
import { plural } from "../../text/text.js";
import { type BuiltSite, decoded } from "./built-site.js";
import { type DeadLink, deadLinks } from "./dead-links.js";
import type { Tracer } from "./trace.js";

// A theme's link is dead on every page. Searching a few of their sources shows that no page has it.
const MOST_PAGES_TRACED = 200;

function describe(
  { target, anchor, leaves }: DeadLink,
  site: BuiltSite,
  hints: Hints,
): Pick<Diagnostic, "message" | "help"> {
  if (leaves)
    return {
      message: `the link to ${target || "the top"} climbs out of the built site`,
      help: "Remove a `../` from it. If it is meant to lead to another site, write that site's whole URL.",
    };
  if (anchor === undefined) {
    const names = Array.from(site.files.keys(), (path) =>
      /\.\w+$/.test(target) ? path : path.replace(/index\.html$/, ""),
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

/** Whether a message has the link's anchor, or else its file's name, as a word of its own. */
function mentions({ message }: Diagnostic, { url, anchor }: DeadLink): boolean {
  const name = anchor ?? decoded(url.replace(/\/?([?#].*)?$/s, "")).replace(/.*\//, "");
  const word = name.replace(/\W/g, "\\$&");
  return name !== "" && new RegExp(`(?<![\\w.-])${word}(?![\\w-]|\\.\\w)`).test(message);
}

const overlaps = (said: Diagnostic, place: Location): boolean =>
  said.line === place.line && said.column < place.endColumn && place.column < said.endColumn;

/** Reports each dead link where it is written. Those that no source has, such as a theme's, are one warning each. */
export async function checkLinks(
  site: BuiltSite,
  { tracer, generators }: { tracer: Tracer; generators: readonly Generator[] },
  project: Project,
  findings: Collector,
): Promise<void> {
  const hints = new Hints();
  const earlier = findings.diagnostics.filter(({ rule }) => rule === "builder" || rule === "navigation");
  const logged = groupBy(earlier, ({ file }) => file);
  const groups = groupBy(deadLinks(site, generators), ({ target, anchor, leaves }) =>
    [target, anchor, leaves].join("#"),
  );
  for (const alike of groups.values()) {
    const [first] = alike;
    if (!first) continue;
    const finding = { rule: "link", ...describe(first, site, hints) };
    const uses = [...groupBy(alike, ({ page, url }) => `${page} ${url}`).values()];
    let isTraced = false;
    for (const { 0: link = first, length } of uses.slice(0, MOST_PAGES_TRACED)) {
      for (const { file, range } of await tracer.placesOf(link, length)) {
        isTraced = true;
        const place = file.locate(range);
        // The generator may have said it already.
        if (!logged.get(file.path)?.some((said) => overlaps(said, place) || mentions(said, link)))
          findings.report({ ...finding, severity: link.isDoubtful ? "warning" : "error", ...place });
      }
    }
    if (isTraced || earlier.some((said) => mentions(said, first))) continue;
    const pages = new Set(alike.map(({ page }) => page));
    const others = pages.size > 1 ? ` and ${plural(pages.size - 1, "other page")}` : "";
    const notes = [
      `The link is in the built page ${first.page}${others}. It was not found in any source file, so a theme or an extension may have made it.`,
    ];
    findings.report({
      ...finding,
      severity: "warning",
      notes,
      ...project.locateConfig(["builder", "output"]),
    });
  }
}
