import { readFileSync } from "node:fs";
import type { Page, Site } from "../../model/site.js";
import type { Writer } from "../../model/writer.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { isInside } from "../../text/source-store.js";
import { withAdditions } from "./additions.js";
import { isNotFoundPage } from "./built-site.js";
import { readHtml } from "./html.js";
import type { Built } from "./run.js";
import { isSitemap, withOwnAddress } from "./sitemap.js";

/** What `build` does with a builder's site. */
export class BuilderOutput {
  constructor(private readonly built: Built) {}

  /** Takes the place of the HTML writer. It copies the builder's site, and leaves the builder's own folder as it is. */
  readonly writer: Writer = {
    name: "html",
    write: (own, { emit }) => {
      if ("notBuilt" in this.built) return;
      const { site } = this.built;
      for (const [path, file] of site.files) {
        const html = site.pages.has(path) ? readHtml(file) : undefined;
        const content = html
          ? Buffer.from(withAdditions(html.text, path, site, own), html.encoding)
          : readFileSync(file);
        emit(path, own.publication && isSitemap(path) ? withOwnAddress(path, content, site) : content);
      }
    },
  };

  checkApart(out: string): void {
    const { built } = this;
    if ("folder" in built && (isInside(built.folder, out) || isInside(out, built.folder)))
      throw new UsageError(
        `the output ${out} overlaps with builder.output`,
        "Give --out a folder elsewhere.",
      );
  }

  /** The builder's pages as those of a site, for a deploy. Each has its HTML file as its path, and no content. */
  siteOf({ config, dialect, publication }: Site): Site {
    const { built } = this;
    const html = { ...config.html, prettyurls: false };
    const empty = {
      config: { ...config, html },
      dialect: { ...dialect, layout: undefined, readmeIsIndex: false },
      publication,
      navigation: [],
      files: [],
      inventory: [],
    };
    if ("notBuilt" in built) return { ...empty, pages: [], notBuilt: built.notBuilt };
    const pages = [...built.site.pages]
      .filter(([path, { redirects }]) => !redirects && !isNotFoundPage(path))
      .map(
        ([path, { title }]): Page => ({
          path,
          file: built.tracer.sourceOf(path) ?? path,
          title: title || path,
          tree: { type: "root", children: [] },
          outline: [],
          originOf: () => undefined,
        }),
      );
    return { ...empty, pages };
  }
}
