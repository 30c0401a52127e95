import type { SessionForm } from "../../model/presentation.js";
import { escapeHtml } from "./escape.js";
import { refineGrammars } from "./refinements.js";
import { grammarOf } from "./sessions.js";
import { spans } from "./spans.js";

export interface Highlight {
  /** Turns the code under a fence tag into HTML with the same lines. Its result depends on its arguments alone. */
  paint(code: string, tag: string): string;
  /** Those of the site's languages. */
  forms: readonly SessionForm[];
}

interface Token {
  type: string;
  alias?: string | string[] | null;
  content: Tokens;
}
type Tokens = string | Token | Tokens[];

/** The part of Prism that refractor inherits. Going through refractor's tree would double the time. */
interface Prism {
  languages: Record<string, Record<string, unknown> | undefined>;
  tokenize(code: string, grammar: object): Tokens[];
  hooks: { run(name: string, state: object): void };
}

// Some of Prism's patterns take quadratic time, so anything larger is shown plain.
const MOST_CHARACTERS = 30_000;
const MOST_COLUMNS = 2_000;

/** The stylesheet's few colours, and the kinds of token that get each. */
const COLOURS = {
  comment: "comment prolog doctype cdata shebang blockquote",
  keyword: "keyword important atrule rule directive title",
  string: "string char regex attr-value template-punctuation url scalar code-snippet",
  literal: "number boolean constant null symbol entity datetime",
  name: "function function-variable decorator annotation macro coord",
  type: "class-name builtin variable environment",
  key: "property tag selector attr-name key section table",
  inserted: "inserted",
  deleted: "deleted",
  plain: "interpolation",
};
const ATTRIBUTES = new Map(
  Object.entries(COLOURS).flatMap(([colour, types]) =>
    types.split(" ").map((type) => [type, `class="hl-${colour}"`] as const),
  ),
);

function attributesOf({ type, alias }: Token): string | undefined {
  const other = Array.isArray(alias) ? alias.find((name) => ATTRIBUTES.has(name)) : alias;
  return ATTRIBUTES.get(type) ?? ATTRIBUTES.get(other ?? "");
}

function paint(tokens: Tokens, inherited: string): string {
  if (typeof tokens === "string") return spans(inherited, tokens);
  if (!Array.isArray(tokens)) return paint(tokens.content, attributesOf(tokens) ?? inherited);
  let html = "";
  for (const token of tokens) html += paint(token, inherited);
  return html;
}

const isTooLarge = (code: string): boolean =>
  code.length > MOST_CHARACTERS ||
  (code.length > MOST_COLUMNS && code.split("\n").some((line) => line.length > MOST_COLUMNS));

/** Loads the grammars of these fence tags. Code in any other is left plain. */
export async function loadHighlighter(
  tags: ReadonlySet<string>,
  forms: readonly SessionForm[],
): Promise<Highlight> {
  const { GRAMMARS } = await import("./grammar-table.js");
  const languages = new Set(Array.from(tags, (tag) => grammarOf(tag, forms)));
  const known = [...languages].filter((language) => GRAMMARS.has(language)).sort();
  if (known.length === 0) return { paint: escapeHtml, forms };
  const { refractor } = await import("refractor/core");
  // Markup embeds the other two only if it is registered before them.
  const names = ["markup", "css", "javascript", ...known];
  for (const grammar of await Promise.all(names.map((name) => GRAMMARS.get(name)?.())))
    if (grammar) refractor.register(grammar.default);

  const prism = refractor as unknown as Prism;
  refineGrammars(prism.languages, forms);
  const paintCode = (code: string, tag: string): string => {
    const language = grammarOf(tag, forms);
    const grammar = GRAMMARS.has(language) ? prism.languages[language] : undefined;
    if (!grammar || isTooLarge(code)) return escapeHtml(code);
    const state = { code, grammar, language, tokens: [] as Tokens[] };
    prism.hooks.run("before-tokenize", state);
    state.tokens = prism.tokenize(state.code, state.grammar);
    prism.hooks.run("after-tokenize", state);
    return paint(state.tokens, "");
  };
  return { paint: paintCode, forms };
}
