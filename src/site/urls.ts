import { posix } from "node:path";
import { withoutEnding } from "../base/paths.js";
import { dialectOf } from "../model/config/dialects.js";
import type { Destination } from "../model/nodes.js";
import type { Site } from "../model/site.js";

export const encodePath = (path: string): string => path.split("/").map(encodeURIComponent).join("/");

const encodeAnchor = (anchor: string): string =>
  anchor.replace(/[^\w\-.~!$&'()*+,;=:@/?]+/gu, encodeURIComponent);

/** The one place that decides where a page lands in the HTML site, and how it is addressed. */
export class SiteUrls {
  readonly #pretty: boolean;
  readonly #readmeIsIndex: boolean;
  readonly #foldersWithIndex: Set<string>;
  readonly #encodedOutputs = new Map<string, string>();

  constructor(
    site: Pick<Site, "config"> & Partial<Pick<Site, "dialect">> & { pages: readonly { path: string }[] },
  ) {
    const { config, pages } = site;
    this.#pretty = config.html.prettyurls;
    this.#readmeIsIndex = dialectOf(site).readmeIsIndex;
    const indexes = pages.filter(({ path }) => withoutEnding(posix.basename(path)) === "index");
    this.#foldersWithIndex = new Set(indexes.map(({ path }) => posix.dirname(path)));
  }

  /** The file that a page is written to. A README is its folder's index unless there is an index page. */
  outputPath(page: string): string {
    const stem = withoutEnding(page);
    const { dir, base } = posix.parse(stem);
    // Even where a README has no such rank, the top needs a page.
    const isReadme = /^readme$/i.test(base) && (dir === "" || this.#readmeIsIndex);
    const isIndex = base === "index" || (isReadme && !this.#foldersWithIndex.has(dir || "."));
    if (isIndex) return posix.join(dir, "index.html");
    return this.#pretty ? `${stem}/index.html` : `${stem}.html`;
  }

  /** The address relative to the site's top, encoded. For a canonical link it never ends in index.html. */
  address(destination: Destination, { canonical = false } = {}): string {
    if ("file" in destination) return encodePath(destination.file) + (destination.suffix ?? "");
    const output = this.#encodedOutput(destination.page);
    const path = this.#pretty || canonical ? output.replace(/(^|\/)index\.html$/, "$1") : output;
    return path + (destination.anchor ? `#${encodeAnchor(destination.anchor)}` : "");
  }

  /** The address as a link on the page `from` must spell it. */
  link(from: string, destination: Destination): string {
    if ("page" in destination && destination.page === from && destination.anchor)
      return `#${encodeAnchor(destination.anchor)}`;
    const folders = this.#encodedOutput(from).split("/").slice(0, -1);
    let rest = this.address(destination);
    while (folders.length > 0 && rest.startsWith(`${folders[0]}/`))
      rest = rest.slice(`${folders.shift()}/`.length);
    const link = "../".repeat(folders.length) + rest;
    return link === "" || link.startsWith("#") ? `./${link}` : link;
  }

  #encodedOutput(page: string): string {
    const encoded = this.#encodedOutputs.get(page) ?? encodePath(this.outputPath(page));
    this.#encodedOutputs.set(page, encoded);
    return encoded;
  }
}
