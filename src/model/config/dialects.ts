import { SLUG_STYLES } from "../../text/markup/slugs.js";
import type { Dialect, DialectName } from "../dialect.js";

/** What each value of the configuration's `dialect` means. */
export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  github: {
    base: "github",
    syntax: [],
    slugs: SLUG_STYLES.github,
    // A GitHub slug has no colon, so no heading can take these ids.
    footnoteIds: { note: "fn:", citation: "fnref:" },
    readmeIsIndex: true,
    lenientAnchors: true,
    htmlHeadingAnchors: true,
    placeholdersAreText: false,
    prefersHeadings: false,
    anchorsEveryDocstring: false,
    runsCode: false,
  },
  documenter: {
    base: "documenter",
    syntax: [],
    slugs: SLUG_STYLES.documenter,
    footnoteIds: { note: "footnote-", citation: "citeref-" },
    readmeIsIndex: false,
    lenientAnchors: false,
    htmlHeadingAnchors: false,
    placeholdersAreText: true,
    prefersHeadings: true,
    anchorsEveryDocstring: true,
    runsCode: true,
    language: "julia",
    docstringsAreMarkdown: true,
  },
};

/** For a file that is no page of a site, since it is read where the repository is hosted. */
export const PLAIN_DIALECT = DIALECTS.github;

/** Whether the site has pages that only running code could make. The key has its released name. */
export const hasComputedPages = (config: { julia: { computed_pages: boolean } }): boolean =>
  config.julia.computed_pages;

/** A site that a program made for itself may have only the configuration. */
export const dialectOf = (site: { config: { dialect: DialectName }; dialect?: Dialect }): Dialect =>
  site.dialect ?? DIALECTS[site.config.dialect];
