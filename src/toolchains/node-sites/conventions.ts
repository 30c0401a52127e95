import { posix } from "node:path";
import type { Generator } from "../../model/generator.js";
import type { Conventions, LinkLead, LinkQuery, ToolDocument } from "../../model/toolchain.js";

/** One site of a generator. A repository may have several. */
export interface NodeSite {
  documents: readonly ToolDocument[];
  findLink(link: LinkQuery): LinkLead | undefined;
  /** The file of the page at an address, taken from the top of the site. */
  sourceOf?(address: string): string | undefined;
  /** Whether a dead link in this file stops the build. */
  refusesDeadLinks(file: string): boolean;
}

/** A site among tests or templates is not the project's documentation. */
export const isOwnSite = (path: string): boolean =>
  !/(^|\/)(node_modules|_*(tests?|e2e|fixtures)_*|templates?|examples?)\//.test(path);

export function conventionsOf(sites: readonly NodeSite[], generator?: Generator): Conventions | undefined {
  if (sites.length === 0) return undefined;
  const siteOf = new Map(sites.flatMap((site) => site.documents.map(({ path }) => [path, site])));
  const refused = new Map<string, string[]>();
  return {
    documents: sites.flatMap(({ documents }) => documents),
    generator,
    findLink(link) {
      const site = siteOf.get(link.from);
      const lead = site?.findLink(link);
      if (lead === "missing" && site?.refusesDeadLinks(link.from))
        refused.set(link.from, [...(refused.get(link.from) ?? []), posix.normalize(link.path)]);
      return lead;
    },
    failsOn: ({ rule, file, message }) =>
      rule === "link" && (refused.get(file) ?? []).some((path) => message.includes(path)),
  };
}
