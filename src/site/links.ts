import { posix } from "node:path";
import type { Html, Image, Link } from "mdast";
import { withoutEnding } from "../base/paths.js";
import type { Destination, Raw, RawLink } from "../model/nodes.js";
import { Anchors } from "./anchors.js";
import { spotFinder } from "./attribute-spots.js";
import { MissingTargets } from "./checks/missing-target.js";
import type { SiteContext } from "./context.js";
import type { Draft, Placed } from "./draft.js";
import { GeneratorAddresses } from "./generator-links.js";
import { follow, type LinkTarget, LinkTargets } from "./link-targets.js";
import { asWarnings, report, type Spot } from "./passage.js";
import { attributesIn } from "./raw-html.js";
import { leadOf, lenientSpot, reportUnserved } from "./tool-links.js";

/** A URL where it is written. */
export interface Use {
  url: string;
  spot: Spot;
}

interface Written extends Use {
  isImage: boolean;
  isRaw: boolean;
}

/** Undefined leaves the URL as it is. An empty `url` means that there is nowhere to link to. */
type Resolution = { destination: Destination } | { url: string } | undefined;

const HAS_HOST = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const PARTS = /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s;
/** On GitHub, two steps up from the top of a branch is the repository's own address. */
const GITHUB_PAGE =
  /^\.\.\/\.\.\/((?:issues|pulls?|wiki|releases|discussions|actions|tags|commits?|compare|blob|tree|raw|labels|milestones?|projects|security|graphs|contributors|fork)(?:\/.*)?)$/;

function decode(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

/** A fault of this kind is a warning in the pages of a generator that lets it pass. */
function tolerating(kind: string, spot: Spot, { tolerated, project }: SiteContext): Spot {
  const { passage } = spot;
  if (!tolerated.has(kind) || passage.dialect !== project.dialect) return spot;
  return { ...spot, passage: { ...passage, findings: asWarnings(passage.findings) } };
}

/** Checks the links and images of drafts, and gives each its destination in the site. */
export class Links {
  /** The `http` and `https` links. */
  readonly external: Use[] = [];
  /** Anchors in Markdown files that have not been read. */
  readonly #unread: { file: string; anchor: string; spot: Spot }[] = [];
  readonly #targets: LinkTargets;
  readonly #anchors: Anchors;
  readonly #addresses: GeneratorAddresses | undefined;
  #missing: MissingTargets | undefined;

  constructor(
    private readonly drafts: readonly Draft[],
    private readonly context: SiteContext,
  ) {
    this.#targets = new LinkTargets(
      new Map(drafts.flatMap((draft) => [draft.file, draft.place].map((path) => [path, draft]))),
      context.files,
    );
    this.#anchors = new Anchors(context);
    const { layout } = context.project.dialect;
    this.#addresses = layout && new GeneratorAddresses(drafts, layout);
  }

  /** `read` gives the draft of a Markdown file that is not among the drafts. */
  async resolveAll(read: (file: string) => Promise<Draft | undefined>): Promise<void> {
    for (const draft of this.drafts) {
      for (const link of draft.links) this.#resolveLink(link, draft);
      // The table that all-contributors generates has links like "#design-ann" only for their tooltips.
      let isGenerated = false;
      for (const html of draft.html) {
        isGenerated ||= html.node.value.includes("ALL-CONTRIBUTORS-LIST:START");
        await this.#resolveHtml(html, draft, isGenerated);
        if (html.node.value.includes("ALL-CONTRIBUTORS-LIST:END")) isGenerated = false;
      }
    }
    for (const { file, anchor, spot } of this.#unread) {
      const target = await read(file);
      if (target) this.#anchors.resolve(anchor, target, spot);
    }
  }

  #resolveLink(placed: Placed<Link | Image>, draft: Draft): void {
    const { node, spot } = placed;
    if (node.data?.destination) return;
    const resolution = this.#resolve(
      { url: node.url, spot, isImage: node.type === "image", isRaw: false },
      draft,
    );
    if (!resolution) return;
    if ("destination" in resolution) node.data = { ...node.data, ...resolution };
    else if (resolution.url !== "") node.url = resolution.url;
    else if (node.type === "link") draft.replace(placed, node.children);
  }

  async #resolveHtml(placed: Placed<Html | Raw>, draft: Draft, skipsAnchors: boolean): Promise<void> {
    const { context } = this;
    let spotOf: ReturnType<typeof spotFinder> | undefined;
    const links = (await attributesIn(placed.node.value)).flatMap(
      ({ role, value, start, end }): RawLink[] => {
        if (role === "id" || (skipsAnchors && value.startsWith("#"))) return [];
        const written: Written = {
          url: value.trim(),
          isImage: role === "embed",
          isRaw: true,
          get spot() {
            spotOf ??= spotFinder(placed);
            return tolerating("html-link", spotOf({ start, end }), context);
          },
        };
        const resolution = this.#resolve(written, draft);
        return resolution && !("url" in resolution && resolution.url === "")
          ? [{ start, end, ...resolution }]
          : [];
      },
    );
    if (links.length > 0) placed.node.data = { ...placed.node.data, links };
  }

  #resolve(written: Written, draft: Draft): Resolution {
    const { url, isImage, isRaw } = written;
    if (HAS_HOST.test(url)) {
      if (this.context.project.config.linkcheck && /^https?:/i.test(url)) this.external.push(written);
      return undefined;
    }
    // A template's placeholder is some other tool's to fill.
    if (url === "" || /\{[{%]|\$[{(]/.test(url)) return undefined;
    const [, encoded = "", query = "", fragment] = PARTS.exec(url) ?? [];
    const base = isRaw ? draft.dialect.layout?.base : undefined;
    const path = decode(base && encoded.startsWith(base) ? encoded.slice(base.length - 1) : encoded);
    if (path === "") return isImage ? undefined : this.#linkTo({ draft }, "", fragment, written, draft);

    const folder = (file: string): string => file.slice(0, Math.max(0, file.lastIndexOf("/")));
    const { docstring } = isRaw ? {} : written.spot.passage;
    const own = [
      ...new Set([draft.place, draft.file].map(folder)),
      ...(docstring ? [folder(docstring.text.file.path)] : []),
      ...(draft.passage.text.hasIncludes
        ? [folder(written.spot.passage.text.locate(written.spot).file)]
        : []),
    ];
    const bases = path.startsWith("/") ? ["", this.context.files.top] : own;
    const stem = withoutEnding(draft.place).replace(/(^|\/)(index|readme)$/i, "");
    const urlBase =
      draft.path === undefined ? undefined : path.startsWith("/") ? this.context.files.top : stem;
    const relative = path.replace(/^\/+/, "");
    const target = path === "/" ? undefined : this.#targets.find({ path: relative, bases, urlBase, isRaw });
    const { conventions, formats } = this.context.project;
    const lead = docstring ? undefined : leadOf({ path, from: draft.file, isImage }, conventions);
    const led = typeof lead === "object" ? this.#targets.at(lead.file) : undefined;
    const found = target && !("other" in target) ? target : (led ?? target);
    const isLearned =
      found === target ? found && "draft" in found && !formats.isPage(found.draft.place) : true;
    const heard = isLearned ? { ...written, spot: lenientSpot(written.spot, conventions) } : written;
    if (found) return this.#linkTo(found, query, fragment, heard, draft);
    const addressed = this.#addresses?.find(path, draft);
    if (addressed) return this.#linkTo({ draft: addressed }, query, fragment, heard, draft);
    if (lead === "unknown") return undefined;
    const { layout } = draft.dialect;
    const unless = layout?.mayGenerate?.(
      follow(path.startsWith("/") ? this.context.files.top : folder(draft.file), relative),
    );
    if (unless) return void this.#reportGenerated(path, unless, written.spot);
    if ((lead === "missing" || layout?.ownsAbsoluteLinks) && path.startsWith("/") && !formats.isPage(path))
      return void reportUnserved(path, lenientSpot(written.spot, conventions));
    return this.#resolveMissing(path, url.slice(encoded.length), bases[0] ?? "", written, draft);
  }

  #reportGenerated(path: string, unless: string, spot: Spot): void {
    const effect = `they lead nowhere unless ${unless}`;
    this.context.unrendered.add({
      kind: "links to generated pages",
      effect,
      example: path,
      place: spot.passage.text.locate(spot),
    });
  }

  #resolveMissing(path: string, suffix: string, base: string, written: Written, draft: Draft): Resolution {
    const { spot, isImage } = written;
    const target = follow(base, path.replace(/^\/+/, ""));
    const onGithub = GITHUB_PAGE.exec(target)?.[1];
    if (onGithub !== undefined) {
      const address = draft.path === undefined ? undefined : this.context.repository.repository?.url;
      return { url: address ? `${address}/${encodeURI(onGithub)}${suffix}` : "" };
    }
    // The host may serve more than this site.
    if (path.startsWith("/") && !this.context.project.formats.isPage(path)) return undefined;
    if (path.startsWith("@")) {
      const help = "Write [text](@ref), [text](@ref target) or [text](@id name).";
      if (/^@cite/i.test(path)) return { url: "" };
      report(spot, {
        rule: "reference",
        message: `"${path}" is not a kind of link that docmend knows`,
        help,
      });
      return { url: "" };
    }
    this.#missing ??= new MissingTargets(this.drafts, this.context);
    this.#missing.report({
      path: path.startsWith("/") ? posix.normalize(path) : path,
      base,
      isImage,
      spot,
      draft,
    });
    return undefined;
  }

  #linkTo(
    target: LinkTarget,
    query: string,
    fragment: string | undefined,
    written: Written,
    from: Draft,
  ): Resolution {
    const suffix = query + (fragment === undefined ? "" : `#${fragment}`);
    // With ?plain=1 GitHub shows the source, whose anchors are line numbers.
    const anchor = query.includes("plain=1") ? "" : decode(fragment ?? "");
    if ("file" in target) return { destination: { file: target.file.path, ...(suffix && { suffix }) } };
    if ("draft" in target) {
      const id = target.draft.ids.has(anchor)
        ? anchor
        : this.#anchors.resolve(anchor, target.draft, tolerating("anchor", written.spot, this.context));
      if (target.draft.path !== undefined)
        return { destination: { page: target.draft.path, ...(id && { anchor: id }) } };
    } else if (anchor !== "" && this.context.project.formats.isPage(target.other))
      this.#unread.push({
        file: target.other,
        anchor,
        spot: tolerating("anchor", written.spot, this.context),
      });
    if (from.path === undefined) return undefined;

    const file = "draft" in target ? target.draft.file : target.other;
    const brought = written.isImage ? this.context.files.bringIn(file) : undefined;
    if (brought) return { destination: { file: brought.path, ...(fragment && { suffix: `#${fragment}` }) } };
    const url = this.context.repository.fileUrl(file);
    return { url: url === undefined ? "" : url + suffix };
  }
}
