import { groupBy } from "../../base/collections.js";
import { addressOf } from "../../deploy/layout/addresses.js";
import type { Project } from "../../project/project.js";
import { type BuiltPage, readHtml, scanPage } from "./html.js";

/** Where the version that is being built is served. Both end with a slash, unless the URL is unknown and so "". */
export interface Address {
  url: string;
  path: string;
}

export function addressOfBuild({ options: { publication }, config }: Project): Address {
  const given = publication ? publication.url : (config.html.canonical ?? "");
  if (!URL.canParse(given)) return { url: "", path: publication?.folder ? `/${publication.folder}/` : "/" };
  const url = given.replace(/\/?$/, "/");
  return { url, path: new URL(url).pathname };
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** It is served at any address, so its links and its own address say nothing of the site. */
export const isNotFoundPage = (path: string): boolean => /(^|\/)404(\.html|\/index\.html)$/.test(path);

export const isRootRelative = (url: string): boolean => /^\/(?!\/)/.test(url);

/** The site that a builder has made. */
export class BuiltSite {
  /** Its HTML files, by path. */
  readonly pages = new Map<string, BuiltPage>();
  /** The base path from which its pages load their scripts and style sheets, if they name one. */
  readonly builtFor: string | undefined;

  constructor(
    /** The absolute path of each file, by its path in the site. */
    readonly files: ReadonlyMap<string, string>,
    readonly address: Address,
  ) {
    for (const [path, file] of files)
      if (/\.html?$/i.test(path)) this.pages.set(path, scanPage(readHtml(file).text));
    this.builtFor = this.#findBase();
  }

  /** The file that a host such as GitHub Pages serves at an encoded path from the site's top. */
  fileAt(encoded: string): string | undefined {
    const path = decoded(encoded);
    const names = /(^|\/)$/.test(path) ? [`${path}index.html`] : [path, `${path}.html`, `${path}/index.html`];
    return names.find((name) => this.files.has(name));
  }

  /** The base path that its links were written for. */
  get base(): string {
    return this.builtFor ?? this.address.path;
  }

  /** Where a link of a page leads, if it has no host. `path` is encoded, and from the host's top if it `isOutside`. */
  resolve(url: string, page: string): { path: string; hash: string; isOutside: boolean } | undefined {
    const stated = this.pages.get(page)?.base ?? "";
    // At the host's top, a `../` too many would go unnoticed.
    const top = isRootRelative(url) || isRootRelative(stated) ? this.base : "/top/of/the/site/";
    const own = new URL(`http://site${top}${addressOf(page)}`);
    const base = URL.parse(stated, own.href);
    const resolved = base && URL.parse(url, base.href);
    if (resolved?.origin !== own.origin) return undefined;
    const { pathname, hash } = resolved;
    const isOutside = !`${pathname}/`.startsWith(top);
    const outer = isRootRelative(url) ? pathname.slice(1) : url.replace(/^(\.\.?\/)+|[?#].*/gs, "");
    return { path: isOutside ? outer : pathname.slice(top.length), hash: hash.slice(1), isOutside };
  }

  /**
   * For a link from the host's top that lacks this version's base path, but names a file of the site: the link with
   * that path. Authors write these, with or without the project's folder, and generators leave them as they are.
   */
  rebased(url: string): string | undefined {
    const { base } = this;
    if (!isRootRelative(url) || `${url}/`.startsWith(base)) return undefined;
    const folders = base.split("/").slice(0, -1);
    return folders
      .map((_, at) => `${folders.slice(0, at + 1).join("/")}/`)
      .filter((top) => url.startsWith(top))
      .map((top) => url.slice(top.length))
      .filter((rest) => this.fileAt(rest.replace(/[?#].*/s, "")))
      .map((rest) => base + rest)
      .at(-1);
  }

  #findBase(): string | undefined {
    const loaded = [...this.pages].flatMap(([path, { links }]) =>
      isNotFoundPage(path) ? [] : links.filter(({ role }) => role === "code"),
    );
    const urls = new Set(loaded.map(({ url }) => url.replace(/^(\.\.?\/)+|[?#].*/gs, "")));
    const bases = [...urls].filter(isRootRelative).flatMap((url) => {
      const cuts = Array.from(url.matchAll(/\//g), ({ index }) => index + 1);
      const cut = [this.address.path.length, ...cuts].find(
        (at) => cuts.includes(at) && this.files.has(decoded(url.slice(at))),
      );
      return cut === undefined ? [] : [url.slice(0, cut)];
    });
    const [base, uses = []] =
      [...groupBy(bases, (each) => each)].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
    // Where the theme's own are relative, the few that an author wrote from the top can be rebased.
    return uses.length >= [...urls].filter((url) => this.files.has(decoded(url))).length ? base : undefined;
  }
}
