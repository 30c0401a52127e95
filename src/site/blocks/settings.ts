import { capitalized } from "../../base/words.js";
import type { Expression, SettingsSyntax } from "../../model/settings-syntax.js";
import { nearest } from "../../text/diagnostics/nearest.js";
import type { Range } from "../../text/text.js";
import type { Block } from "../draft.js";
import { report, reportDoubt, type Spot, spotIn } from "../passage.js";

/** The `Key = value` lines of a block. A value is a literal; one that is computed gives a warning. */
export class Settings {
  /** A value could not be read, so what the block shows may differ from what was meant. */
  doubtful = false;
  readonly #values = new Map<string, Expression>();

  constructor(
    private readonly block: Block,
    keys: readonly string[],
    readonly syntax: SettingsSyntax,
  ) {
    for (const expression of syntax.split(block.fence.content.text, ["\n", ";"])) {
      const { key, value } = syntax.readAssignment(expression) ?? {};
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
    const items = this.syntax.split(inner ?? "", [",", ";", "\n"], written.start + (opening?.length ?? 0));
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
    if (spot.passage.dialect.runsCode && !isLiteral)
      reportDoubt(
        spot,
        `only a running ${capitalized(this.syntax.language)} could evaluate this ${key}, so it is not applied`,
        help,
      );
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
