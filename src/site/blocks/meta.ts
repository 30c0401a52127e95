import type { Config } from "../../config/schema.js";
import { suggest } from "../../diagnostics/nearest.js";
import type { SiteContext } from "../context.js";
import type { Block } from "../draft.js";
import { report } from "../passage.js";
import { literalName, literalText, Settings } from "./settings.js";

/** What `@meta` blocks have set. Each block makes a new one, so a node keeps the one in force at its place. */
export interface Meta {
  readonly CurrentModule?: string;
  /** The language of examples, and the one in which names are looked up. */
  readonly Language?: string;
  /** Empty for no link. */
  readonly EditURL?: string;
  readonly Description?: string;
  readonly Draft?: boolean;
  readonly CollapsedDocStrings?: boolean;
  readonly ShareDefaultModule?: boolean;
}

const NAMES = ["CurrentModule", "Language"];
const TEXTS = ["EditURL", "Description"];
const FLAGS = ["Draft", "CollapsedDocStrings", "ShareDefaultModule"];
/** These are read with the doctests. */
const DOCTEST_KEYS = ["DocTestSetup", "DocTestTeardown", "DocTestFilters"];

export function defaultMeta({ meta }: Config): Meta {
  const fits = ([key, value]: [string, unknown]): boolean =>
    (typeof value === "boolean" ? FLAGS : [...NAMES, ...TEXTS]).includes(key);
  return Object.fromEntries(Object.entries(meta).filter(fits));
}

export function readMeta(block: Block, { project: { languages } }: SiteContext): Meta {
  const settings = new Settings(block, [...NAMES, ...TEXTS, ...FLAGS, ...DOCTEST_KEYS]);
  const orNothing = (read: (text: string) => string | undefined) => (text: string) =>
    text === "nothing" || text === "Main" ? "" : read(text);
  const values = [
    ...NAMES.map((key) => [key, settings.value(key, "a name", orNothing(literalName))]),
    ...TEXTS.map((key) => [key, settings.value(key, "a string", orNothing(literalText))]),
    ...FLAGS.map((key) => [key, settings.flag(key)]),
  ];
  const meta: Meta = {
    ...block.meta,
    ...Object.fromEntries(values.filter(([, value]) => value !== undefined)),
  };

  const written = settings.expression("Language");
  if (!written || !meta.Language) return meta;
  const name = meta.Language.toLowerCase();
  const language = languages.named(name) ?? languages.ofFence(name);
  if (language) return { ...meta, Language: language.name };
  const known = languages.all.map((each) => each.name);
  const help = suggest(name, known, `Use one of ${known.join(", ")}.`);
  report(settings.spotOf(written), {
    rule: "block-setting",
    message: `unknown language "${meta.Language}"`,
    help,
  });
  return { ...meta, Language: block.meta.Language };
}
