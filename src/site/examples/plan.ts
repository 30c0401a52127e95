import type { Outcome } from "../../model/example.js";
import type { Language } from "../../model/language.js";
import type { Step } from "../../model/protocol.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import { EXAMPLE_TAGS } from "../blocks/tags.js";
import type { SiteContext } from "../context.js";
import type { Block, PageDraft } from "../draft.js";
import { report, type Spot } from "../passage.js";
import { statementsOf } from "./statements.js";

/** A block whose code runs. */
export interface ExampleBlock {
  block: Block;
  /** The opening of its fence. */
  spot: Spot;
  language: Language | undefined;
  /** Blocks of one page with the same value here share an interpreter's state. */
  session: unknown;
  /** None where its code waits for the next block. */
  steps: Step[];
  timeout: number;
  coloured: boolean;
  /** One for each step, once all have run. */
  outcomes?: Outcome[];
}

const OPTION = /(\w+)\s*=\s*"?([^\s",;]*)"?/g;

/** The language on the fence, else that of `@meta`, else the dialect's, else the project's only one. */
function languageOf(
  named: string | undefined,
  block: Block,
  spot: Spot,
  { project, apis }: SiteContext,
): Language | undefined {
  const { languages, dialect } = project;
  const present = [...apis.paths.keys()];
  const usual = dialect.language ?? (present.length === 1 ? present[0] : undefined);
  const name = named?.toLowerCase() || block.meta.Language || usual;
  const language = name === undefined ? undefined : (languages.named(name) ?? languages.ofFence(name));
  if (language) return language;
  const known = languages.all.map((each) => each.name);
  const help = `Write "${block.fence.tag}; language=${present[0] ?? known[0]}", or set Language in an @meta block.`;
  report(spot, {
    rule: "example-block",
    message:
      name === undefined
        ? `the language of this ${block.fence.tag} block is not known`
        : `unknown language "${name}"`,
    help: name === undefined ? help : suggest(name, known, `Use one of ${known.join(", ")}.`),
  });
  return undefined;
}

async function stepsOf(tag: string, code: string, language: Language): Promise<Step[]> {
  if (tag === "@repl")
    return (await statementsOf(code, language)).map((input) => ({ code: `${input}\n`, mode: "example" }));
  return [{ code: `${code}\n`, mode: tag === "@setup" ? "script" : "display" }];
}

/** Reads `@example name; continued = true, language = python`. */
export function examplesOf({ blocks }: PageDraft, context: SiteContext): Promise<ExampleBlock[]> {
  const waiting = new Map<string, string>();
  const examples = blocks
    .filter(({ fence }) => EXAMPLE_TAGS.includes(fence.tag))
    .map(async (block) => {
      const { tag, info, tagRange, node } = block.fence;
      const spot = { ...block.spot, end: tagRange.end };
      const options = new Map(Array.from(info.text.matchAll(OPTION), ([, key, value]) => [key, value]));
      const name = info.text.replace(OPTION, "").split(";")[0]?.trim() ?? "";
      const language = languageOf(options.get("language"), block, spot, context);
      if (tag === "@setup" && name === "" && !block.meta.ShareDefaultModule) {
        const help = "Give it the name of the blocks that it prepares: `@setup name`.";
        report(spot, {
          rule: "block-setting",
          severity: "warning",
          message: "no block can use an @setup without a name",
          help,
        });
      }
      const key = `${language?.name} ${name}`;
      const code = (tag === "@example" ? (waiting.get(key) ?? "") : "") + node.value;
      const continued = tag === "@example" && options.get("continued") === "true";
      if (tag === "@example") waiting.set(key, continued ? `${code}\n` : "");
      return {
        block,
        spot,
        language,
        session: name !== "" || block.meta.ShareDefaultModule ? key : block,
        steps: continued || !language ? [] : await stepsOf(tag, code, language),
        timeout:
          Number(options.get("timeout")) > 0
            ? Number(options.get("timeout"))
            : context.project.config.doctest.timeout,
        coloured: options.get("ansicolor") !== "false",
      };
    });
  return Promise.all(examples);
}
