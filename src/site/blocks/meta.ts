import type { Config } from "../../model/config/schema.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import type { SiteContext } from "../context.js";
import type { Block } from "../draft.js";
import type { Meta } from "../meta.js";
import { report } from "../passage.js";
import { Settings } from "./settings.js";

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

export function readMeta(block: Block, { project: { languages, settingsSyntax } }: SiteContext): Meta {
  const settings = new Settings(block, [...NAMES, ...TEXTS, ...FLAGS, ...DOCTEST_KEYS], settingsSyntax);
  const orNothing = (read: (text: string) => string | undefined) => (text: string) =>
    text === "nothing" || text === "Main" ? "" : read(text);
  const values = [
    ...NAMES.map((key) => [key, settings.value(key, "a name", orNothing(settings.syntax.readName))]),
    ...TEXTS.map((key) => [key, settings.value(key, "a string", orNothing(settings.syntax.readText))]),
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
