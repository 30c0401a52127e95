// In MyST, a link may name a label, a page without its ending, or anything else that Sphinx can refer to.
import { posix } from "node:path";
import type { LinkLead, LinkQuery, ToolContext } from "../../model/toolchain.js";
import { docnameOf, type SphinxSite } from "./site.js";

const LABEL =
  /^[ \t>]*(?:\(([^()\n]+)\)=|\.\. _`?([^:`\n]+)`?:[ \t]*$|:?name: *(\S.*))|\{[^{}\n]{0,200}?#([\w.:-]+)/gm;

/** As docutils makes an id of a name. */
const idOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");

export class SiteLinks {
  #labels: Set<string> | undefined;
  readonly #pages: Map<string, string>;

  constructor(
    private readonly site: SphinxSite,
    private readonly context: Pick<ToolContext, "sources">,
  ) {
    this.#pages = new Map(Array.from(site.pages.keys(), (path) => [docnameOf(path, site), path]));
  }

  find({ path, from, isImage }: LinkQuery): LinkLead | undefined {
    const { site } = this;
    if (isImage) return path.endsWith(".*") ? "unknown" : undefined;
    const docname = posix.join(path.startsWith("/") ? "." : posix.dirname(docnameOf(from, site)), path);
    const page = this.#pages.get(docname);
    if (page !== undefined) return { file: page };
    // What names no file may be an object of this project or of another, which only a build can tell.
    const namesFile =
      path.includes("/") || /\.(md|markdown|rst|txt|ipynb|py|png|jpe?g|svg|gif|pdf|zip)$/i.test(path);
    return namesFile && !this.#isLabel(path) ? undefined : "unknown";
  }

  /** `#name` may lead to a label on any page, or to an object. */
  knowsAnchor(anchor: string): boolean {
    const hasObjects = ["sphinx.ext.autodoc", "sphinx.ext.intersphinx"].some(this.site.uses);
    return (
      this.#isLabel(anchor) ||
      /\.|^(term|module|index|equation)-/.test(anchor) ||
      (hasObjects && /[A-Z_]/.test(anchor))
    );
  }

  #isLabel(name: string): boolean {
    const texts = (): string[] =>
      Array.from(this.site.pages.keys(), (path) => this.context.sources.get(path)?.text ?? "");
    this.#labels ??= new Set(
      texts().flatMap((text) => Array.from(text.matchAll(LABEL), (match) => idOf(match.slice(1).join("")))),
    );
    return this.#labels.has(idOf(name));
  }
}
