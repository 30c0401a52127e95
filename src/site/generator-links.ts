import { posix } from "node:path";
import type { Layout } from "../model/layout.js";
import type { Draft } from "./draft.js";

/** Finds a page by the address that its own generator gives it, which need not be like its file's name. */
export class GeneratorAddresses {
  readonly #drafts = new Map<string, Draft>();

  constructor(
    drafts: readonly Draft[],
    private readonly layout: Layout,
  ) {
    const pages = new Map(drafts.flatMap((draft) => (draft.path === undefined ? [] : [[draft.path, draft]])));
    for (const { from, to } of layout.redirects ?? []) {
      const draft = pages.get(to.replace(/#.*/, ""));
      if (draft) this.#drafts.set(`/${from}`, draft);
    }
    for (const [page, draft] of pages)
      for (const address of layout.addressesOf?.(page) ?? []) this.#drafts.set(`/${address}`, draft);
  }

  find(path: string, from: Draft): Draft | undefined {
    if (from.path === undefined || (path.startsWith("/") && !this.layout.ownsAbsoluteLinks)) return undefined;
    const own = this.layout.addressesOf?.(from.path)[0] ?? from.path;
    const stem = posix
      .resolve("/", posix.dirname(own), path)
      .replace(this.layout.ownsAbsoluteLinks ? /\.(md|html)$/ : /\.html$/, "");
    return this.#drafts.get(`${stem}.html`) ?? this.#drafts.get(posix.join(stem, "index.html"));
  }
}
