// `[key](@cite)` and `@bibliography`, in the syntax of DocumenterCitations.
import { posix } from "node:path";
import type { Link, ListItem, PhrasingContent } from "mdast";
import type { Destination } from "../../model/nodes.js";
import { Slugger } from "../../text/markup/slugs.js";
import { linesOf } from "../../text/text.js";
import { Settings } from "../blocks/settings.js";
import type { SiteContext } from "../context.js";
import type { Block, PageDraft, Placed } from "../draft.js";
import { report, type Spot, spotIn } from "../passage.js";
import { Style } from "./styles.js";
import { describeWork, readWorks, type Work } from "./works.js";

const rule = "citation";
const COMMAND = /^@(c)ite(t|p|alt|alp|num)?(\*)?(?:%\w+%)?(?:\s+(\S+))?$/i;

/** The id that DocumenterCitations gives a work, so that links to a published site keep working. */
function anchorOf(key: string): string {
  const id = key
    .normalize("NFKD")
    .replace(/[:/.]/g, "_")
    .replace(/[^\w-]/g, "");
  return /^[a-z]/i.test(id) ? id : `cit-${id}`;
}

/** A link's text as it was typed. Markdown takes the underscores of a key for emphasis. */
const writtenText = (nodes: readonly PhrasingContent[]): string =>
  nodes
    .map((node) =>
      "value" in node
        ? node.value
        : !("children" in node)
          ? " "
          : node.type === "emphasis"
            ? `_${writtenText(node.children)}_`
            : writtenText(node.children),
    )
    .join("");

class Bibliography {
  readonly #style: Style;
  readonly #homes = new Map<Work, Destination>();
  /** The works that each page cites, by its path. */
  readonly #cited = new Map<string, Set<Work>>();

  constructor(
    private readonly works: ReadonlyMap<string, Work>,
    private readonly file: string,
    private readonly context: SiteContext,
  ) {
    this.#style = new Style(context.project.config.bibliography.style, works.values());
  }

  /** Numbers the works of a citation. What it returns writes the citation, once the bibliographies are made. */
  collect(placed: Placed<Link>, draft: PageDraft): () => void {
    const { node, spot } = placed;
    const [isValid, initial, command = "", star, direct] = COMMAND.exec(node.url.trim()) ?? [];
    const [, keys = "", note] = /^([^;]*)(?:;\s+(.*))?$/s.exec(writtenText(node.children)) ?? [];
    if (!isValid) {
      const help = "Write [key](@cite), [key](@citet) or [text](@cite key).";
      report(spot, { rule, message: `"${node.url}" is not a kind of citation`, help });
    }
    const wanted = !isValid ? [] : direct === undefined ? keys.split(",") : [direct];
    const works = wanted.flatMap((key) => this.#find(key.trim(), spot) ?? []);
    const cited = this.#cited.get(draft.path) ?? new Set();
    this.#cited.set(draft.path, cited);
    for (const work of works) {
      this.#style.labelOf(work);
      cited.add(work);
    }
    return () => {
      const citation = {
        inText: /^(t|alt)$/.test(command),
        allNames: star !== undefined,
        capital: initial === "C",
        note,
      };
      const [first] = works;
      if (!first || works.length < wanted.length) draft.replace(placed, node.children);
      else if (direct !== undefined) draft.replace(placed, [this.#link(first, node.children, spot)]);
      else
        draft.replace(
          placed,
          this.#style.cite(works, citation, (work, value) =>
            this.#link(work, [{ type: "text", value }], spot),
          ),
        );
    };
  }

  expand(block: Block, draft: PageDraft): void {
    const settings = new Settings(
      block,
      ["Pages", "Canonical", "Sorting", "Style"],
      this.context.project.settingsSyntax,
    );
    const isCanonical = settings.flag("Canonical") ?? true;
    const wanted = new Set([...this.#citedIn(settings, draft), ...this.#listedIn(block)]);
    const slugger = new Slugger(draft.dialect.slugs, draft.ids);
    const works = this.#style.sorted([...wanted].filter((work) => !isCanonical || !this.#homes.has(work)));
    const items = works.map((work): ListItem => {
      const label = this.#style.labelOf(work);
      const children: PhrasingContent[] = [
        { type: "text", value: label ? `[${label}] ` : "" },
        ...describeWork(work),
      ];
      if (isCanonical) {
        const id = slugger.claim(anchorOf(work.key));
        this.#homes.set(work, { page: draft.path, anchor: id });
        children.unshift({ type: "anchor", id, children: children.splice(0, 1) });
      }
      return { type: "listItem", spread: false, children: [{ type: "paragraph", children }] };
    });
    draft.replace(
      block,
      items.length > 0
        ? [{ type: "list", ordered: false, spread: false, children: items, position: block.node.position }]
        : [],
    );
  }

  #citedIn(settings: Settings, { path }: PageDraft): Work[] {
    const readPage = (text: string): string | undefined =>
      /^@__FILE__(\(\))?$/.test(text) ? posix.basename(path) : settings.syntax.readText(text);
    const pages = settings.list("Pages", "strings", readPage);
    const sets = pages?.map(
      ({ text }) => this.#cited.get(posix.join(posix.dirname(path), text)) ?? this.#cited.get(text) ?? [],
    );
    return (sets ?? [...this.#cited.values()]).flatMap((works) => [...works]);
  }

  /** The keys that stand on lines of their own. `*` is every work. */
  #listedIn({ fence, spot }: Block): Work[] {
    return linesOf(fence.content.text).flatMap((line) => {
      const key = line.text.trim();
      if (key === "*") return [...this.works.values()];
      const isKey = /^[^\s"#'(),{}%=[\]@]+$/.test(key);
      return (isKey && this.#find(key, spotIn(spot.passage, fence.content, line))) || [];
    });
  }

  #find(key: string, spot: Spot): Work | undefined {
    const work = this.works.get(key) ?? this.works.get(key.replaceAll("*", "_"));
    if (work) return work;
    const help = this.context.hints.suggest(key, this.works.keys(), "Correct the key, or add the entry.");
    report(spot, { rule, message: `${this.file} has no entry "${key}"`, help });
    return undefined;
  }

  #link(work: Work, children: PhrasingContent[], spot: Spot): PhrasingContent {
    const destination = this.#homes.get(work);
    if (destination) return { type: "link", url: "", data: { destination }, children };
    report(spot, {
      rule,
      severity: "warning",
      cause: "no bibliography",
      message: `no bibliography lists "${work.key}", so its citation has no link`,
      help: "Add an empty @bibliography block to a page. It lists all works that are cited.",
    });
    return { type: "text", value: writtenText(children) };
  }
}

async function openBibliography(context: SiteContext): Promise<Bibliography | undefined> {
  const { project, findings } = context;
  const { config, sources } = project;
  const path = posix.join(sources.relative(project.root), config.bibliography.file ?? "");
  const file = await sources.readIfPresent(path);
  if (!file) {
    findings.report({
      rule,
      severity: context.generated.mayBe(path) ? "warning" : "error",
      message: `the bibliography ${path} is not a file of the repository, so citations are not checked`,
      help: "Correct its path, or write the file before docmend runs.",
      ...project.locateConfig(["bibliography", "file"]),
    });
    return undefined;
  }
  const { works, faults } = readWorks(file.text);
  // BibTeX readers differ in what they accept, so an entry that ours refuses can still be cited.
  for (const { message, input } of faults) {
    const [head = "", key] = /^@\w+\s*[{(]\s*([^\s,]+)\s*,/.exec(input.trimStart()) ?? [];
    if (key === undefined || works.get(key)?.title) continue;
    works.set(key, { key, authors: [], year: "", title: key, source: "", note: "", url: undefined });
    const start = Math.max(file.text.indexOf(head), 0);
    findings.report({
      rule,
      severity: "warning",
      message: `the entry "${key}" cannot be read, so only its key is shown: ${message}`,
      help: "Check its braces, quotes and commas.",
      ...file.locate({ start, end: start }),
    });
  }
  return new Bibliography(works, path, context);
}

/** `pages` are in reading order, which numbers the works. Without a bibliography, a citation is left as its text. */
export async function expandCitations(pages: readonly PageDraft[], context: SiteContext): Promise<void> {
  const bibliography = await openBibliography(context);
  const writers = pages.flatMap((draft) =>
    draft.citations.map(
      (placed) => bibliography?.collect(placed, draft) ?? (() => draft.replace(placed, placed.node.children)),
    ),
  );
  for (const draft of pages)
    for (const block of draft.blocks.filter(({ fence }) => fence.tag === "@bibliography")) {
      if (bibliography) bibliography.expand(block, draft);
      else draft.replace(block, []);
    }
  for (const write of writers) write();
}
