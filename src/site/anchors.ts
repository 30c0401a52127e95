import { SLUG_STYLES } from "../text/markup/slugs.js";
import { fixOfTypo } from "./checks/typos.js";
import type { SiteContext } from "./context.js";
import type { Draft } from "./draft.js";
import { foldCase } from "./files.js";
import { anchorsInStyle } from "./ids.js";
import { report, reportDoubt, type Spot } from "./passage.js";

/** Browsers and GitHub know these without a heading: the top, and footnotes. */
const ALWAYS_THERE = /^(top|readme|_top)$|^(user-content-)?(fn|fnref|footnote|citeref)[-:]/i;

/** Checks the `#anchor` of links to Markdown files. */
export class Anchors {
  readonly #spellings = new Map<Draft, Map<string, string>>();

  constructor(private readonly context: SiteContext) {}

  /** The id that the anchor means in `target`. If there is none, that is reported, and it stays as written. */
  resolve(anchor: string, target: Draft, spot: Spot): string | undefined {
    if (anchor === "") return undefined;
    // As in file names, an accent may be typed as part of its letter or after it.
    const same = [anchor, anchor.normalize("NFC"), anchor.normalize("NFD")].find((id) => target.ids.has(id));
    if (same !== undefined) return same;
    // On GitHub, where such a link was tried, headings have GitHub's anchors and letter case does not count.
    const lenient = spot.passage.dialect.lenientAnchors;
    const meant = lenient
      ? this.#otherSpellings(target).get(foldCase(anchor.replace(/^user-content-/, "")))
      : undefined;
    if (meant !== undefined) return meant;
    if (ALWAYS_THERE.test(anchor) || anchor.startsWith(":~:")) return anchor;
    const tools = [...this.context.project.conventions.values()];
    if (tools.some((tool) => tool.knowsAnchor?.(anchor, target.file))) return anchor;

    const message = `no heading "${anchor}" in ${target.file}`;
    const closest =
      this.#otherSpellings(target).get(foldCase(anchor)) ?? this.context.hints.nearest(anchor, target.ids);
    if (target.tree.data?.unknownAnchors && closest === undefined) return anchor;
    const help =
      closest === undefined ? "Correct the anchor, or add the heading." : `The closest is "${closest}".`;
    if (target.isExtended)
      reportDoubt(
        spot,
        `${message}, unless the site's own generator adds it`,
        help,
        `anchor in ${target.file}`,
      );
    else if (target.incomplete && closest === undefined)
      reportDoubt(spot, `${message}, but part of that page needs running code`, help);
    else {
      const meant = this.context.hints.onlyMatch(anchor, target.ids);
      const isSure = meant !== undefined && meant === closest && !target.incomplete;
      report(spot, {
        rule: "link",
        message,
        help,
        ...(isSure && fixOfTypo(spot, `#${anchor}`, `#${meant}`)),
      });
    }
    return anchor;
  }

  #otherSpellings(draft: Draft): Map<string, string> {
    const spellings =
      this.#spellings.get(draft) ??
      new Map(
        [
          ...anchorsInStyle(draft, SLUG_STYLES.github),
          ...Array.from(draft.ids, (id): [string, string] => [id.replace(/^user-content-/i, ""), id]),
        ].map(([spelling, id]) => [foldCase(spelling), id]),
      );
    this.#spellings.set(draft, spellings);
    return spellings;
  }
}
