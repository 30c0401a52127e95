import { createHash } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import type { Image, Nodes } from "mdast";
import type { Outcome } from "../../model/example.js";
import { readGenerated } from "../../project/documents.js";
import { walk } from "../../text/markup/walk.js";
import { withoutHiddenLines } from "../code-blocks.js";
import type { SiteContext } from "../context.js";
import type { PageDraft } from "../draft.js";
import { report } from "../passage.js";
import { scan } from "../scan.js";
import type { ExampleBlock } from "./plan.js";
import { promptOf } from "./statements.js";

const IMAGES: Record<string, string> = {
  "image/svg+xml": "svg",
  "image/png": "png",
  "image/webp": "webp",
  "image/gif": "gif",
  "image/jpeg": "jpg",
};

/** Images come before HTML, since every writer can show them. */
const DISPLAY_ORDER = [...Object.keys(IMAGES), "text/markdown", "text/html", "text/latex"];

/** Turns the blocks of one page, and what they gave, into nodes. */
export class ExampleView {
  constructor(
    private readonly draft: PageDraft,
    private readonly context: SiteContext,
  ) {}

  async nodesOf(example: ExampleBlock): Promise<Nodes[]> {
    const { block, language, outcomes } = example;
    const { tag, node } = block.fence;
    const source = this.#code(example, withoutHiddenLines(node.value), language?.name);
    const [outcome] = outcomes ?? [];
    if (tag === "@setup") return [];
    if (!outcome) return source;
    if (tag === "@repl") return this.#session(example);
    return tag === "@eval"
      ? this.#evaluated(example, outcome)
      : [...source, ...(await this.#result(example, outcome))];
  }

  #code({ block }: ExampleBlock, text: string, lang: string | undefined): Nodes[] {
    const value = text.replace(/^\n+/, "").trimEnd();
    return value === "" ? [] : [{ type: "code", lang, value, position: block.node.position }];
  }

  #output({ block, coloured }: ExampleBlock, text: string): Nodes[] {
    const value = (coloured ? text : stripVTControlCharacters(text)).trimEnd();
    return value === "" ? [] : [{ type: "output", value, position: block.node.position }];
  }

  #session(example: ExampleBlock): Nodes[] {
    const { first, more, fence, spaced, error: prefix = "" } = promptOf(example.language);
    const shown = example.steps.flatMap(({ code }, at) => {
      const input = withoutHiddenLines(code).trimEnd();
      const { output = "", error = "" } = example.outcomes?.[at] ?? {};
      const printed = [output, output.includes(error) ? "" : prefix + error].map((text) =>
        stripVTControlCharacters(text).trimEnd(),
      );
      const typed = input === "" ? "" : first + input.replaceAll("\n", `\n${more}`);
      return [typed, ...(input === "" ? [] : printed)].filter((text) => text !== "").join("\n") || [];
    });
    return this.#code(example, shown.join(spaced ? "\n\n" : "\n"), fence);
  }

  async #result(example: ExampleBlock, { output, display = {} }: Outcome): Promise<Nodes[]> {
    const value = await this.#value(example, display);
    const printed =
      value.length > 0 && example.language?.presentation?.valueHidesOutput
        ? []
        : this.#output(example, output);
    return [...printed, ...value];
  }

  /** The richest form of a value. */
  async #value(example: ExampleBlock, display: Record<string, string>): Promise<Nodes[]> {
    const { position } = example.block.node;
    const order = example.language?.presentation?.displayOrder ?? DISPLAY_ORDER;
    const type = order.find((each) => display[each] !== undefined) ?? "text/plain";
    const [data = "", ending] = [display[type], IMAGES[type]];
    if (ending) return [{ type: "paragraph", position, children: [this.#image(data, ending)] }];
    if (type === "text/markdown") return this.#markdown(example, data);
    if (type === "text/html") return [{ type: "raw", format: "html", value: data, position }];
    if (type === "text/latex")
      return [{ type: "math", value: data.trim().replace(/^(\$\$?|\\\[)|(\$\$?|\\\])$/g, ""), position }];
    return this.#output(example, data);
  }

  #image(data: string, ending: string): Image {
    const bytes = Buffer.from(data, ending === "svg" && data.includes("<") ? "utf8" : "base64");
    const file = `assets/generated/${createHash("sha256").update(bytes).digest("hex").slice(0, 16)}.${ending}`;
    this.context.files.add(file, bytes);
    return { type: "image", url: "", alt: "The example's result", data: { destination: { file } } };
  }

  async #evaluated(example: ExampleBlock, { display = {} }: Outcome): Promise<Nodes[]> {
    const markdown = display["text/markdown"] ?? display["text/x-string"];
    if (markdown !== undefined) return this.#markdown(example, markdown);
    const nodes = await this.#value(example, display);
    if (nodes[0]?.type === "output") {
      report(example.spot, {
        rule: "example-block",
        message: "this @eval block ends in a value that is not Markdown",
        help: "End it with Markdown, a string of Markdown, or no value; or make it an @example.",
      });
    }
    return nodes;
  }

  /** Generated Markdown is in no file, so what is found in it is reported at its block. */
  async #markdown({ block, spot }: ExampleBlock, text: string): Promise<Nodes[]> {
    const { draft, context } = this;
    const tree = await readGenerated(text, ".md", context.project);
    walk(tree, (node) => {
      node.position = undefined;
    });
    const outer = draft.meta;
    draft.meta = block.meta;
    scan(tree, spot, draft, context);
    draft.meta = outer;
    return draft.blocksOf(tree);
  }
}
