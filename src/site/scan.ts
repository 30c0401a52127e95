import type {
  Code,
  Definition,
  Heading,
  ImageReference,
  Link,
  LinkReference,
  Nodes,
  Parents,
  Root,
} from "mdast";
import type { Admonition, Anchor } from "../model/nodes.js";
import { fenceOf } from "../text/markup/fences.js";
import { unreadProseOf } from "../text/markup/unread.js";
import type { Range } from "../text/text.js";
import { readMeta } from "./blocks/meta.js";
import { BLOCK_TAGS } from "./blocks/tags.js";
import { checkAdmonition } from "./checks/admonitions.js";
import { checkFence } from "./checks/fences.js";
import { checkText, needsTextChecks } from "./checks/prose.js";
import { finishCode, hideRunnerMarks } from "./code-blocks.js";
import type { SiteContext } from "./context.js";
import { customIdOf } from "./custom-ids.js";
import type { Draft, Placed, Target } from "./draft.js";
import { Footnotes } from "./footnotes.js";
import { asWarnings, type Passage, report, type Spot } from "./passage.js";
import { asText, isPlaceholder } from "./placeholders.js";

const ID = /^@id\s+(\S[\s\S]*)$/;
const REFERENCE = /^@(ref|extref|named)(\s|$)/;

/** The one walk of a tree: it checks the syntax, and lists in the draft what later steps must finish. */
class Scanner {
  readonly #definitions = new Map<string, { node: Definition; spot: Spot }>();
  readonly #indirect: Placed<LinkReference | ImageReference>[] = [];
  readonly #footnotes: Footnotes;
  readonly #checksText: boolean;
  #heading: Target | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly passage: Passage,
    private readonly context: SiteContext,
  ) {
    this.#footnotes = new Footnotes(passage === draft.passage ? "" : `${draft.included.length}:`);
    this.#checksText = needsTextChecks(passage);
  }

  run(tree: Root, range: Range): void {
    this.#children(tree, range);
    for (const placed of this.#indirect) this.#makeInline(placed);
  }

  #children(parent: Parents, outer: Range): void {
    for (const node of parent.children as Nodes[]) {
      if (node.type === "inlineCode" || (node.type === "text" && !this.#checksText)) continue;
      if (!this.#checksText && unreadProseOf(node)) continue;
      const { position } = node;
      const start = position?.start.offset ?? outer.start;
      const passage = node.data?.isLenient
        ? { ...this.passage, findings: asWarnings(this.passage.findings) }
        : this.passage;
      const spot = { passage, start, end: position?.end.offset ?? outer.end };
      this.#visit(node, parent, spot);
      if ("children" in node) this.#children(node, spot);
      if (node.type === "heading") this.#heading = undefined;
    }
  }

  get #cites(): boolean {
    return this.draft.path !== undefined && this.context.project.config.bibliography.file !== undefined;
  }

  #placed<Node>(node: Node, parent: Parents, spot: Spot): Placed<Node> {
    return { node, parent, spot, meta: this.draft.meta };
  }

  #visit(node: Nodes, parent: Parents, spot: Spot): void {
    const { draft } = this;
    if (node.data?.anchor !== undefined) draft.ids.add(node.data.anchor);
    if (node.type === "text") checkText(node, parent, spot);
    else if (node.type === "heading") this.#visitHeading(node, parent, spot);
    else if (node.type === "code") this.#visitCode(this.#placed(node, parent, spot));
    else if (node.type === "link") this.#visitLink(this.#placed(node, parent, spot));
    else if (node.type === "image") draft.links.push(this.#placed(node, parent, spot));
    else if (node.type === "html" && this.passage.dialect.placeholdersAreText && isPlaceholder(node.value))
      draft.replace({ node, parent }, [asText(node, parent)]);
    else if (node.type === "html" || node.type === "raw") draft.html.push(this.#placed(node, parent, spot));
    else if (node.type === "admonition" || node.type === "anchor") this.#visitNamed(node, spot);
    else if (node.type === "apiRequest" && !this.passage.docstring)
      draft.requests.push(this.#placed(node, parent, spot));
    else if (node.type === "contents") draft.contents.push(this.#placed(node, parent, spot));
    else if (node.type === "footnoteDefinition" || node.type === "footnoteReference")
      this.#footnotes.add(node, spot);
    else if (node.type === "linkReference" || node.type === "imageReference")
      this.#indirect.push(this.#placed(node, parent, spot));
    else if (node.type === "definition" || node.type === "yaml") {
      if (node.type === "definition" && !this.#definitions.has(node.identifier))
        this.#definitions.set(node.identifier, { node, spot });
      draft.replace({ node, parent }, []);
    }
  }

  #visitNamed(node: Admonition | Anchor, spot: Spot): void {
    if (node.type === "admonition") checkAdmonition(node, spot);
    if (node.type === "admonition" && this.draft.ids.has(node.id ?? "")) node.id = undefined;
    if (node.id !== undefined) this.draft.ids.add(node.id);
  }

  #visitHeading(node: Heading, parent: Parents, spot: Spot): void {
    const target: Target = {
      node,
      spot,
      inOutline: parent === this.draft.tree,
      customId: node.data?.customId,
    };
    const last = node.children.at(-1);
    const custom = customIdOf(node);
    if (custom && last?.type === "text") [last.value, target.customId] = [custom.rest, custom.id];
    if (this.passage.docstring && target.customId === undefined) return;
    this.#heading = target;
    this.draft.targets.push(target);
  }

  #visitLink(placed: Placed<Link>): void {
    const { node, spot } = placed;
    const name = node.url.startsWith("@id") ? ID.exec(node.url)?.[1]?.trim() : undefined;
    if (name === undefined) {
      if (REFERENCE.test(node.url)) this.draft.references.push(placed);
      else if (this.#cites && /^@cite/i.test(node.url)) this.draft.citations.push(placed);
      else this.draft.links.push(placed);
    } else if (this.#heading && this.#heading.name === undefined) {
      this.#heading.name = name;
      this.draft.replace(placed, node.children);
    } else {
      const anchor: Anchor = { type: "anchor", id: name, children: node.children, position: node.position };
      this.draft.targets.push({ node: anchor, spot, inOutline: false, name });
      this.draft.replace(placed, [anchor]);
    }
  }

  #visitCode(placed: Placed<Code>): void {
    const { draft, passage, context } = this;
    const fence = passage.markdown ? fenceOf(placed.node, passage.text) : undefined;
    if (!fence) hideRunnerMarks(placed.node, context.project.languages);
    if (!fence) return;
    if (fence.tag === "@bibliography" && context.project.config.bibliography.file !== undefined) {
      draft.blocks.push({ ...placed, fence });
      return;
    }
    checkFence(fence, placed.spot, context.project.languages);
    if (!BLOCK_TAGS.includes(fence.tag)) finishCode(fence, context.project.languages);
    else if (fence.tag === "@meta") {
      if (!passage.docstring) draft.meta = readMeta({ ...placed, fence }, context);
      draft.replace(placed, []);
    } else if (fence.tag === "@raw") this.#visitRaw(placed, fence.info.text.trim().toLowerCase());
    else if (!passage.docstring) draft.blocks.push({ ...placed, fence });
  }

  #visitRaw(placed: Placed<Code>, format: string): void {
    const { value, position } = placed.node;
    const node = { type: "raw" as const, format, value, position };
    if (format === "") {
      const help = "Write `@raw html` or `@raw latex`.";
      report(placed.spot, { rule: "block-setting", message: "@raw does not name its format", help });
    } else if (format === "html") this.draft.html.push({ ...placed, node });
    this.draft.replace(placed, [node]);
  }

  /** The URL is written in the definition, so that is where a fault in it is reported. */
  #makeInline(placed: Placed<LinkReference | ImageReference>): void {
    const definition = this.#definitions.get(placed.node.identifier);
    if (!definition) return;
    const { url, title } = definition.node;
    const written: Partial<Pick<LinkReference, "identifier" | "label" | "referenceType">> = placed.node;
    for (const key of ["identifier", "label", "referenceType"] as const) delete written[key];
    const type = placed.node.type === "linkReference" ? "link" : "image";
    const node = Object.assign(written, { type, url, title }) as Link;
    if (type === "link" && url.startsWith("@")) this.#visitLink({ ...placed, node });
    else this.draft.links.push({ ...placed, node, spot: definition.spot });
  }
}

/** Scans a tree that is, or will be, part of the draft. Nodes without a position are placed at `spot`. */
export function scan(tree: Root, spot: Spot, draft: Draft, context: SiteContext): void {
  new Scanner(draft, spot.passage, context).run(tree, spot);
}
