import type { Root } from "mdast";
import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension as TokenExtension } from "micromark-util-types";
import { refusedTree } from "../../../../text/markup/refusal.js";
import type { MarkdownOptions } from "../../options.js";
import { syntaxesFor } from "../../syntaxes.js";
import { TRAITS } from "../../traits.js";
import { extensionsOf } from "../extensions.js";
import { PastLimit } from "../guards.js";
import { isTooLarge } from "../size.js";
import { readLines } from "./blocks.js";
import { prepareDecoding } from "./decoding.js";
import { readInlines } from "./inline.js";
import type { Page } from "./page.js";
import { leavePlainProseUnread } from "./plain-prose.js";
import { GaveUp, giveUp, plainScope, type Scope } from "./scope.js";

/** What each syntax that is known here, by its name in syntaxes.ts, sets in the scope. */
const SETTINGS = new Map<string, Partial<Scope>>([
  ["front matter", { frontMatter: true }],
  ["table", { tables: true }],
  ["strikethrough", { strikethrough: true }],
  ["task list", { taskLists: true }],
  ["bare link", { bareLinks: true }],
  ["admonition", { admonitions: true }],
  ["backtick formula", { backtickFormulas: true }],
  ["github formula", { dollars: TRAITS.github }],
  ["documenter formula", { dollars: TRAITS.documenter }],
]);

/** What is left to remark. The first character alone would stop the parser at every link or formula. */
const STARTS = new Map([
  ["footnote", ["[^"]],
  ["reference link", ["](@"]],
  ["github formula", ["$$", "$`"]],
  ["documenter formula", ["$$"]],
]);

/** These have a second pass over the tree: for bare links in brackets, and for formulas that stand alone. */
const TRANSFORMING = new Set(["bare link", "github formula", "documenter formula"]);

const BLOCK_HOOKS = new Set(["document", "flow", "flowInitial", "contentInitial"]);

/**
 * An extension's tokens are tried only at the characters that it lists, so it changes nothing in a text that has
 * none of them in such a place. That does not hold if it hooks into CommonMark's own tokens.
 */
async function addStops(scope: Scope, tokens: TokenExtension, nodes: NodeExtension): Promise<void> {
  for (const [hook, constructs] of Object.entries(tokens)) {
    const codes = Object.keys(constructs ?? {}).map(Number);
    if (!codes.every((code) => code > 32) || (hook !== "text" && !BLOCK_HOOKS.has(hook)))
      giveUp("an extension of CommonMark's own syntax");
    (hook === "text" ? scope.inlineStops : scope.blockStops).push(
      ...codes.map((code) => String.fromCharCode(code)),
    );
  }
  const { types } = await import("micromark-util-symbol");
  const isOwn = (type: string): boolean =>
    type in types || /^(table|strikethrough|taskList|literalAutolink|yaml)/.test(type);
  const { enter, exit, transforms: _transforms, canContainEols: _parents, ...listeners } = nodes;
  if (Object.keys({ ...enter, ...exit }).some(isOwn) || Object.keys(listeners).length > 0)
    giveUp("an extension of CommonMark's own syntax");
}

async function read(text: string, options: MarkdownOptions): Promise<Root> {
  if (options.added?.tokens.length || options.added?.nodes.length) giveUp("a plugin's syntax");
  if (text.includes("\r") || text.includes("\0") || text.startsWith("\uFEFF")) giveUp("a control character");
  if (isTooLarge(text)) giveUp("a text past the limit");
  const scope = plainScope();
  const transforms: NonNullable<NodeExtension["transforms"]> = [];
  for (const syntax of syntaxesFor(text, options)) {
    const [settings, starts] = [SETTINGS.get(syntax.name), STARTS.get(syntax.name)];
    Object.assign(scope, settings);
    for (const stops of [scope.blockStops, scope.inlineStops]) stops.push(...(starts ?? []));
    const isKnown = settings !== undefined || starts !== undefined;
    if (isKnown && !TRANSFORMING.has(syntax.name)) continue;
    const [tokens, nodes] = await extensionsOf(syntax);
    if (!isKnown) await addStops(scope, typeof tokens === "function" ? tokens(text) : tokens, nodes);
    transforms.push(...(nodes.transforms ?? []));
  }
  await prepareDecoding(text);
  const page: Page = { text, scope, labels: new Set(), pending: [] };
  const root = readLines(page, 0, 1, text.length);
  // A transform would read it all at once.
  if (transforms.length === 0) leavePlainProseUnread(root, page);
  readInlines(page);
  return transforms.reduce<Root>((tree, transform) => transform(tree) || tree, root);
}

/** The tree that remark would give, or why remark has to read this text. */
export async function parseFast(text: string, options: MarkdownOptions): Promise<Root | GaveUp> {
  try {
    return await read(text, options);
  } catch (error) {
    if (error instanceof GaveUp) return error;
    if (error instanceof PastLimit) return refusedTree(error.message, error.offset);
    // A pattern has run out of stack on a line of many megabytes.
    if (error instanceof RangeError) return new GaveUp(error.message);
    throw error;
  }
}
