import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  type Pair,
  Parser,
  parseDocument,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { LIMITS } from "../base/limits.js";
import { quote } from "../base/words.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { Location, SourceFile } from "./source-file.js";

type Path = readonly PropertyKey[];

/** How much a node grows to once its aliases are followed. */
interface Extent {
  aliases: number;
  depth: number;
}

const QUOTE_IT = "Put single quotes around a value that holds `: ` or starts with a special character.";
const TOO_DEEP = `the YAML nests deeper than the limit of ${LIMITS.nestingDepth} levels`;

const SYNTAX_FAULTS: Partial<Record<YAMLError["code"], [message: string, help: string]>> = {
  TAB_AS_INDENT: ["the line is indented with a tab, which YAML does not allow", "Indent with spaces."],
  MULTIPLE_DOCS: ["a second YAML document starts here", "Remove this line."],
  BAD_DQ_ESCAPE: [
    "this backslash starts no escape that YAML knows",
    "Use single quotes, in which a backslash stands for itself.",
  ],
  BLOCK_AS_IMPLICIT_KEY: [
    "a value is followed by another key with no line of its own",
    `Check the indentation of the next line. ${QUOTE_IT}`,
  ],
};

const keyOf = ({ key }: Pair): string => String(isScalar(key) ? key.value : key);

/** A YAML file that knows where each key is written, and refuses what is past the limits. */
export class YamlFile {
  /** Undefined if a problem made the file unreadable. */
  readonly value: unknown;
  readonly problems: Diagnostic[] = [];
  readonly #document: Document | undefined;
  readonly #pairs = new Map<YAMLMap, Map<string, Pair>>();
  readonly #anchors = new Map<string, Extent | "open">();
  #readable = true;

  /** With `foreignTags`, a tag such as `!ENV` is passed over instead of being a problem. */
  constructor(
    readonly file: SourceFile,
    { foreignTags = false } = {},
  ) {
    // The library takes no lone CR for a line break, and so would read a whole such file as its first comment.
    const text = file.text.replace(/\r(?!\n)/g, "\n");
    if (this.#nestsTooDeeply(text)) return;
    // The library's own search for duplicate keys takes quadratic time.
    const options = { prettyErrors: false, uniqueKeys: false, merge: true, logLevel: "error" } as const;
    this.#document = parseDocument(text, options);
    const { errors, warnings, contents } = this.#document;
    const tags = warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED" && !foreignTags);
    for (const error of [...errors, ...tags]) this.#refuseSyntax(error);
    if (this.#readable) this.#measure(contents);
    try {
      if (this.#readable) this.value = this.#document.toJS({ maxAliasCount: -1 }) ?? {};
    } catch {
      this.#refuse([0, 0], "a `<<` key must merge a mapping", "Give it the alias of a mapping.");
    }
  }

  /** Where a value is written; if it is missing or empty, the nearest key above it. */
  locate(path: Path, { inKey = false } = {}): Location {
    const { key, node, exact } = this.#follow(path);
    const isWritten = node?.range && node.range[1] > node.range[0];
    const isBlock = isCollection(node) && !node.flow;
    const chosen = key && (!isWritten || isBlock || (inKey && exact)) ? key : node;
    const [start = 0, end = 0] = chosen?.range ?? [];
    return this.file.locate({ start, end: start + this.file.text.slice(start, end).trimEnd().length });
  }

  /** A scalar as it is written: `1.10` for the number 1.1. */
  spelling(path: Path): string | undefined {
    const { node, exact } = this.#follow(path);
    return exact && isScalar(node) ? node.source : undefined;
  }

  /** The tag that a value is written with, such as `!ENV`. */
  tag(path: Path): string | undefined {
    const { node, exact } = this.#follow(path);
    return exact ? node?.tag : undefined;
  }

  #follow(path: Path): { key: Node | undefined; node: Node | undefined; exact: boolean } {
    let key: Node | undefined;
    let node = this.#document?.contents ?? undefined;
    for (const step of path) {
      const pair = isMap(node) ? this.#pairs.get(node)?.get(String(step)) : undefined;
      const next = isSeq(node) && typeof step === "number" ? node.items[step] : pair?.value;
      if (!pair && !isNode(next)) return { key, node, exact: false };
      key = isNode(pair?.key) ? pair.key : undefined;
      node = isNode(next) ? next : undefined;
    }
    return { key, node, exact: true };
  }

  #problem(range: readonly number[] | null | undefined, message: string, help: string): Diagnostic {
    const [start = 0, end = start] = range ?? [];
    return { rule: "config", severity: "error", message, help, ...this.file.locate({ start, end }) };
  }

  #refuse(range: readonly number[] | null | undefined, message: string, help: string): void {
    this.problems.push(this.#problem(range, message, help));
    this.#readable = false;
  }

  #refuseSyntax({ code, message, pos }: YAMLError): void {
    // One slip often gives several errors on its line; the first is the cause.
    if (this.problems.at(-1)?.line === this.file.lineAt(pos[0])) return;
    this.#refuse(pos, ...(SYNTAX_FAULTS[code] ?? [`this is not valid YAML: ${message}`, QUOTE_IT]));
  }

  /** Asked of the tokens, since building a deep document would exhaust the stack. */
  #nestsTooDeeply(text: string): boolean {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      Array.from(parser.next(lexeme));
      // The stack also holds the document and the scalar that is being read.
      if (parser.stack.length <= LIMITS.nestingDepth + 2) continue;
      this.#refuse([parser.offset - lexeme.length], TOO_DEEP, "Flatten it.");
      return true;
    }
    return false;
  }

  #measure(node: unknown): Extent {
    const extent = { aliases: 0, depth: 0 };
    if (!isNode(node)) return extent;
    if (isAlias(node)) return this.#measureAlias(node.source, node.range);
    if (node.anchor) this.#anchors.set(node.anchor, "open");
    if (isMap(node)) this.#indexKeys(node);
    const items = isCollection(node) ? node.items : [];
    for (const child of items.flatMap((item) => (isPair(item) ? [item.key, item.value] : [item]))) {
      const { aliases, depth } = this.#measure(child);
      extent.aliases += aliases;
      extent.depth = Math.max(extent.depth, depth + 1);
      if (!this.#readable) continue;
      const { range } = isNode(child) ? child : node;
      const tooMany = `the YAML expands more aliases than the limit of ${LIMITS.yamlAliases}`;
      if (extent.aliases > LIMITS.yamlAliases) this.#refuse(range, tooMany, "Write the values out.");
      else if (extent.depth > LIMITS.nestingDepth) this.#refuse(range, TOO_DEEP, "Flatten it.");
    }
    if (node.anchor) this.#anchors.set(node.anchor, extent);
    return extent;
  }

  #measureAlias(name: string, range: Node["range"]): Extent {
    const target = this.#anchors.get(name);
    if (typeof target === "object") return { aliases: target.aliases + 1, depth: target.depth };
    if (target) this.#refuse(range, `the alias *${name} is inside the value that it names`, "Remove it.");
    else this.#refuse(range, `*${name} is read as an alias, but no anchor has that name`, QUOTE_IT);
    return { aliases: 0, depth: 0 };
  }

  #indexKeys(map: YAMLMap): void {
    const pairs = new Map<string, Pair>();
    for (const pair of map.items) {
      const earlier = pairs.get(keyOf(pair))?.key;
      pairs.set(keyOf(pair), pair);
      if (!isNode(earlier) || !isNode(pair.key)) continue;
      const line = this.file.lineAt(earlier.range?.[0] ?? 0);
      this.problems.push({
        ...this.#problem(pair.key.range, `the key ${quote(keyOf(pair))} is given twice`, "Merge the two."),
        related: [{ file: this.file.path, line, message: "first given here" }],
      });
    }
    this.#pairs.set(map, pairs);
  }
}
