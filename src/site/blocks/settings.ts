import { nearest } from "../../diagnostics/nearest.js";
import { type Expression, readAssignment, splitExpressions } from "../../doctest/documenter-options.js";
import type { Range } from "../../source/text.js";
import type { Block } from "../draft.js";
import { report, reportDoubt, type Spot, spotIn } from "../passage.js";

const NAME = /^[\p{L}_$][\p{L}\p{N}_$!.]*$/u;

/** The text of a string literal that interpolates nothing. */
export function literalText(expression: string): string | undefined {
  const parts = /^joinpath\((.*)\)$/s.exec(expression)?.[1];
  if (parts !== undefined) {
    const texts = splitExpressions(parts, [","]).map(({ text }) => literalText(text));
    return texts.includes(undefined) ? undefined : texts.join("/");
  }
  const [, raw, quotes, body] = /^(raw)?("""|"|')([\s\S]*)\2$/.exec(expression) ?? [];
  if (body === undefined || raw) return body;
  const unescaped = body.replace(/\\[\s\S]/g, "");
  if (unescaped.includes("$") || unescaped.includes(quotes ?? '"')) return undefined;
  return body.replace(/\\([\s\S])/g, (_all, letter: string) => (letter === "n" ? "\n" : letter));
}

/** A name, written bare, as a symbol or as a string. */
export function literalName(expression: string): string | undefined {
  const bare = expression.replace(/^:/, "");
  return NAME.test(bare) ? bare : literalText(expression);
}

/** The `Key = value` lines of a block. A value is a Julia literal; one that is computed gives a warning. */
export class Settings {
  /** A value could not be read, so what the block shows may differ from what was meant. */
  doubtful = false;
  readonly #values = new Map<string, Expression>();

  constructor(
    private readonly block: Block,
    keys: readonly string[],
  ) {
    for (const expression of splitExpressions(block.fence.content.text, ["\n", ";"])) {
      const { key, value } = readAssignment(expression) ?? {};
      if (!key || !value) continue;
      if (keys.includes(key.text)) this.#values.set(key.text, value);
      else this.#refuseKey(key, keys);
    }
  }

  spotOf(range: Range): Spot {
    return spotIn(this.block.spot.passage, this.block.fence.content, range);
  }

  expression(key: string): Expression | undefined {
    return this.#values.get(key);
  }

  /** `kind` completes "must be …". */
  value<Value>(
    key: string,
    kind: string,
    read: (expression: string) => Value | undefined,
  ): Value | undefined {
    const written = this.#values.get(key);
    const value = written && read(written.text);
    if (written && value === undefined) this.refuse(key, kind, written);
    return value;
  }

  flag(key: string): boolean | undefined {
    return this.value(key, "true or false", (text) =>
      /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined,
    );
  }

  /** Each item with its `text` read. Undefined unless all can be. */
  list(
    key: string,
    kind: string,
    read: (expression: string) => string | undefined,
  ): Expression[] | undefined {
    const written = this.#values.get(key);
    if (!written) return undefined;
    const [, opening, inner] = /^(\w*\[|\()([\s\S]*)[\])]$/.exec(written.text) ?? [];
    const items = splitExpressions(inner ?? "", [",", ";", "\n"], written.start + (opening?.length ?? 0));
    const texts = items.map(({ text }) => read(text));
    if (inner !== undefined && !texts.includes(undefined))
      return items.map((item, at) => ({ ...item, text: texts[at] ?? "" }));
    this.refuse(key, `a list of ${kind}`, written);
    return undefined;
  }

  refuse(key: string, kind: string, written: Expression): void {
    this.doubtful = true;
    const spot = this.spotOf(written);
    const help = `Write ${key} as ${kind}.`;
    const isLiteral = /^(-?[\d.:]+|true|false|"[^"$]*")$/.test(written.text);
    if (spot.passage.dialect === "documenter" && !isLiteral)
      reportDoubt(spot, `only a running Julia could evaluate this ${key}, so it is not applied`, help);
    else {
      const message = `${key} must be ${kind}, but is ${written.text.split("\n")[0]}`;
      report(spot, { rule: "block-setting", message, help });
    }
  }

  #refuseKey(key: Expression, keys: readonly string[]): void {
    const closest = nearest(key.text, keys);
    report(this.spotOf(key), {
      rule: "block-setting",
      // Documenter's plugins read keys of their own.
      severity: closest ? "error" : "warning",
      message: `${this.block.fence.tag} has no setting "${key.text}"`,
      help: closest ? `The closest is "${closest}".` : `Its settings are ${keys.join(", ")}.`,
    });
  }
}
