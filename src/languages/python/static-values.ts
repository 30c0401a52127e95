// What a script of settings says, as far as its text tells without running it.
import { posix } from "node:path";
import { type Token, tokenize, topLevel } from "./tokens.js";

export interface Call {
  name: string;
  positional: Token[][];
  keywords: Map<string, Token[]>;
}

const MOST_NAMES_FOLLOWED = 6;

function partsOf(tokens: readonly Token[], separator: string): Token[][] {
  const ends = [...topLevel(tokens, separator), tokens.length];
  return ends.map((end, at) => tokens.slice((ends[at - 1] ?? -1) + 1, end)).filter((part) => part.length > 0);
}

/** The index of the bracket that closes the one at `open`. */
function closing(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    if (kind === "other" && "([{".includes(text)) depth++;
    else if (kind === "other" && ")]}".includes(text) && --depth === 0) return at;
  }
  return tokens.length;
}

export function callsIn(tokens: readonly Token[], name: RegExp): Call[] {
  return tokens.flatMap(({ kind, text }, at) => {
    const isCall = kind === "name" && tokens[at + 1]?.text === "(" && tokens[at - 1]?.text !== "def";
    if (!isCall || !name.test(text)) return [];
    const parts = partsOf(tokens.slice(at + 2, closing(tokens, at + 1)), ",");
    const named = parts.filter((part) => part[1]?.text === "=");
    const keywords = new Map(named.map((part) => [part[0]?.text ?? "", part.slice(2)]));
    return [{ name: text, positional: parts.filter((part) => !named.includes(part)), keywords }];
  });
}

const unquoted = ({ text }: Token): string => text.replace(/^\w*("""|'''|"|')([\s\S]*)\1$/, "$2");

export class Script {
  readonly tokens: Token[];
  readonly #assigned = new Map<string, Token[]>();

  /** `path` is relative to the repository. */
  constructor(
    readonly path: string,
    text: string,
  ) {
    const { statements } = tokenize(text.replace(/\r\n?/g, "\n"));
    this.tokens = statements.flatMap(({ tokens }) => tokens);
    for (const { tokens } of statements) {
      const [name, sign] = tokens;
      const equals = sign?.text === "=" || sign?.text === ":" ? topLevel(tokens, "=")[0] : undefined;
      if (name && equals) this.#assigned.set(name.text, tokens.slice(equals + 1));
    }
  }

  /** With each variable replaced by what was last assigned to it. */
  expanded(tokens: readonly Token[] = [], followed: readonly string[] = []): Token[] {
    return tokens.flatMap((token, at) => {
      const isVariable =
        token.kind === "name" && tokens[at - 1]?.text !== "." && tokens[at + 1]?.text !== "=";
      const mayFollow = isVariable && followed.length < MOST_NAMES_FOLLOWED && !followed.includes(token.text);
      const value = mayFollow && this.#assigned.get(token.text);
      return value && value.length < 500 ? this.expanded(value, [...followed, token.text]) : [token];
    });
  }

  strings(tokens: readonly Token[] | undefined): string[] {
    return this.expanded(tokens)
      .filter(({ kind }) => kind === "string")
      .map(unquoted);
  }

  /** The keys of a dictionary that is given to this keyword argument, in any call. */
  keysOf(keyword: string): string[] {
    const values = callsIn(this.tokens, /./).map(({ keywords }) => this.expanded(keywords.get(keyword)));
    return values.flatMap((tokens) =>
      tokens.flatMap((token, at) => ([":", "="].includes(tokens[at + 1]?.text ?? "") ? unquoted(token) : [])),
    );
  }

  /** Where an expression of `pathlib` or `os.path` leads, from `folder` if it is relative. Undefined if that is unknown. */
  pathOf(written: readonly Token[], folder: string): string | undefined {
    const tokens = this.expanded(written);
    if (!tokens.some(({ kind, text }) => kind === "string" || text === "__file__")) return undefined;
    const upAt = new Set(
      tokens.flatMap(({ text }, at) => (text === "dirname" ? [closing(tokens, at + 1)] : [])),
    );
    let path = folder;
    for (const [at, token] of tokens.entries()) {
      const isMember = tokens[at - 1]?.text === ".";
      if (token.text === "__file__") path = this.path;
      else if (token.kind === "string") path = posix.join(path, unquoted(token));
      else if (upAt.has(at) || (isMember && token.text === "parent")) path = posix.join(path, "..");
      else if (isMember && token.text === "parents")
        path = posix.join(path, "../".repeat(Math.min(Number(tokens[at + 2]?.text) || 0, 50) + 1));
    }
    return posix.join(path, ".").replace(/^\.$|\/$/, "");
  }
}
