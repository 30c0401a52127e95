import type { PhrasingContent, Root } from "mdast";
import { capitalized } from "../../../base/words.js";
import { isBlank, type Range } from "../../../text/text.js";
import { type Block, code, described, listOf, note, text } from "../../docstring-nodes.js";
import { sectionText } from "../docstring-blocks.js";
import { exampleParts, trimmed } from "../jsdoc.js";
import { type Comment, MODULE_TAGS, PARAMETER_TAGS, RETURN_TAGS, type Tag } from "./comments.js";
import { type Prose, parseProse, referenceTo } from "./links.js";

const PROSE_TAGS = [
  "",
  "summary",
  "description",
  "desc",
  "classdesc",
  "remarks",
  "typedef",
  "callback",
  ...MODULE_TAGS,
];
const LISTS: [title: string, tags: string[]][] = [
  ["Type parameters", ["typeparam", "template"]],
  ["Parameters", PARAMETER_TAGS],
  ["Properties", ["property", "prop"]],
  ["Returns", RETURN_TAGS],
  ["Yields", ["yields", "yield"]],
  ["Throws", ["throws", "exception"]],
];
const FACTS: Record<string, string> = {
  default: "Default",
  defaultvalue: "Default",
  since: "Since",
  author: "Author",
};

/** "**`width`** (`number`, default `1`)". */
function termOf({ name, type, optional, fallback }: Tag): PhrasingContent[] {
  if (!name) return type ? [code(type)] : [];
  const facts = [
    type ? [code(type)] : [],
    fallback ? [text("default "), code(fallback)] : optional ? [text("optional")] : [],
  ]
    .filter((fact) => fact.length > 0)
    .flatMap((fact, at) => [text(at === 0 ? " (" : ", "), ...fact]);
  return [{ type: "strong", children: [code(name)] }, ...facts, ...(facts.length > 0 ? [text(")")] : [])];
}

/** Lays a comment out in one order: notices, text, lists of tags, examples, further reading. */
export class CommentRenderer {
  constructor(
    private readonly comment: Comment,
    private readonly prose: Prose,
    /** The language of examples that have no fence. */
    private readonly language: string,
  ) {}

  async render(): Promise<Root> {
    const { comment } = this;
    const each = async (tags: readonly Tag[], render: (tag: Tag) => Promise<Block[]>): Promise<Block[][]> =>
      (await Promise.all(tags.map(render))).filter((blocks) => blocks.length > 0);
    const section = (title: string, [first]: Tag[], blocks: Block[]): Block[] =>
      first && blocks.length > 0
        ? [
            this.prose.at(
              { start: first.tagStart, end: first.start },
              { type: "heading", depth: 4, children: [text(title)] },
            ),
            ...blocks,
          ]
        : [];
    const asList = (items: Block[][]): Block[] => (items.length > 0 ? [listOf(items)] : []);

    const children = (
      await each(comment.tags("deprecated", "alpha", "beta", "experimental"), (tag) => this.#notice(tag))
    ).flat();
    const hasDescription = comment.tags("description", "desc").length > 0;
    const prose = comment.tags(...PROSE_TAGS).filter(({ tag }) => !(tag === "summary" && hasDescription));
    children.push(...(await each(prose, (tag) => this.#text(tag))).flat());
    for (const [title, names] of LISTS) {
      const tags = comment.tags(...names);
      const items = await each(tags, async (tag) =>
        described(termOf(tag), await this.#blocks(tag.description)),
      );
      children.push(
        ...section(title, tags, items.length === 1 && !tags[0]?.name ? items.flat() : asList(items)),
      );
    }
    children.push(...(await each(comment.tags(...Object.keys(FACTS)), (tag) => this.#fact(tag))).flat());
    const [examples, sees] = [comment.tags("example"), comment.tags("see")];
    const shown = await each(examples, (tag) => this.#example(tag));
    children.push(...section(shown.length > 1 ? "Examples" : "Example", examples, shown.flat()));
    children.push(...section("See also", sees, asList(await each(sees, (tag) => this.#see(tag)))));
    return this.prose.at({ start: 0, end: this.prose.text.length }, { type: "root", children });
  }

  #source(range: Range): string {
    return this.prose.text.slice(range.start, range.end).trim();
  }

  async #blocks(range: Range): Promise<Block[]> {
    const own = trimmed(this.prose.text, range);
    if (isBlank(this.#source(own))) return [];
    // Text that is indented under its tag is no code block.
    const start = own.start + this.prose.text.slice(own.start, own.end).search(/\S/);
    return (await parseProse({ start, end: own.end }, this.prose)).children as Block[];
  }

  #text({ tag, description }: Tag): Promise<Block[]> {
    // The rest of the line of `@module` is its name.
    const name =
      tag === "module"
        ? (/^.*/.exec(this.prose.text.slice(description.start, description.end))?.[0].length ?? 0)
        : 0;
    return this.#blocks({ start: description.start + name, end: description.end });
  }

  async #notice({ tag, description }: Tag): Promise<Block[]> {
    const blocks = await this.#blocks(description);
    const title = capitalized(tag);
    const usual =
      tag === "deprecated"
        ? "This may be removed in a later release."
        : "This may change in a later release.";
    return [
      note("warning", blocks.length > 0 ? blocks : [{ type: "paragraph", children: [text(usual)] }], title),
    ];
  }

  async #fact({ tag, description }: Tag): Promise<Block[]> {
    const value = this.#source(description);
    const isCode = tag.startsWith("default") && !/`|\{@|\n|^[A-Z]\w* /.test(value);
    const blocks: Block[] = isCode
      ? [{ type: "paragraph", children: [code(value)] }]
      : await this.#blocks(description);
    return value === ""
      ? []
      : described([{ type: "strong", children: [text(`${FACTS[tag]}:`)] }], blocks, " ");
  }

  async #example(tag: Tag): Promise<Block[]> {
    const { caption, body, fenced } = exampleParts(this.prose.text, tag);
    const title = caption ? await this.#blocks(caption) : [];
    if (!fenced) {
      const value = sectionText(this.comment.text, body).text;
      return value === ""
        ? title
        : [...title, this.prose.at(body, { type: "code", lang: this.language, value })];
    }
    const blocks = await this.#blocks(body);
    for (const block of blocks) if (block.type === "code") block.lang ??= this.language;
    return [...title, ...blocks];
  }

  /** Bare names are links where they can be. */
  async #see({ description }: Tag): Promise<Block[]> {
    const written = this.#source(description);
    if (!/^[\w$.#]+(, ?[\w$.#]+)*$/.test(written)) return this.#blocks(description);
    const links = written
      .split(/, ?/)
      .map((name) => ({ ...referenceTo(name, "", this.prose), data: { optional: true } }));
    return [
      { type: "paragraph", children: links.flatMap((link, at) => (at > 0 ? [text(", "), link] : [link])) },
    ];
  }
}
