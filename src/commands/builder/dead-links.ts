import type { Generator } from "../../model/generator.js";
import { type BuiltSite, decoded, isNotFoundPage, isRootRelative } from "./built-site.js";
import type { BuiltLink } from "./html.js";

export interface DeadLink {
  page: string;
  url: string;
  /** The file that is missing, or that lacks the anchor. */
  target: string;
  anchor?: string;
  /** It has more `../` than its page has folders. */
  leaves?: boolean;
  /** Another site of the same host may serve it. */
  isDoubtful: boolean;
}

/** Browsers know the top and text fragments without an id. The others are routes and settings for scripts. */
const NO_ID = /^$|^top$|^:~:|^[/!?]|=/i;

function deadLink({ url, role }: BuiltLink, page: string, site: BuiltSite): DeadLink | undefined {
  // A template that the generator has copied along is no page.
  if (site.pages.get(page)?.headEnd === undefined && /\{[{%]/.test(url)) return undefined;
  // Some generators write the whole address into every link.
  const { url: own } = site.address;
  const isWhole = own !== "" && url.startsWith(own);
  const resolved = site.resolve(
    isWhole ? site.base + url.slice(own.length) : (site.rebased(url) ?? url),
    page,
  );
  if (!resolved) return undefined;
  const { path, hash, isOutside } = resolved;
  // A theme may look beside its own version for a list of the others.
  if (isOutside && role === "code") return undefined;
  if (isOutside && !isRootRelative(url))
    return { page, url, target: decoded(path), leaves: true, isDoubtful: true };
  const target = isOutside ? undefined : site.fileAt(path);
  if (target === undefined) {
    const isDoubtful = isOutside || isWhole || (site.base === "/" && isRootRelative(url));
    return { page, url, target: decoded(path), isDoubtful };
  }
  const [written = "", anchor = ""] = [hash.split(":~:")[0], decoded(hash).split(":~:")[0]];
  const { ids, redirects } = site.pages.get(target) ?? {};
  const isThere =
    role !== "link" || !ids || redirects || NO_ID.test(anchor) || ids.has(anchor) || ids.has(written);
  return isThere ? undefined : { page, url, target, anchor, isDoubtful: false };
}

export function deadLinks(site: BuiltSite, generators: readonly Generator[]): DeadLink[] {
  const later = new Set(generators.flatMap(({ filesOfItsDeploy = [] }) => filesOfItsDeploy));
  return [...site.pages]
    .filter(([path]) => !isNotFoundPage(path))
    .flatMap(([path, { links }]) => links.flatMap((link) => deadLink(link, path, site) ?? []))
    .filter(
      ({ target, url }) => !later.has(target) && !generators.some(({ ownLinks }) => ownLinks?.test(url)),
    );
}
