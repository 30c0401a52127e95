import { asciiAlphanumeric, markdownLineEnding, markdownLineEndingOrSpace } from "micromark-util-character";
import type { Code, Effects, Extension, State, Tokenizer } from "micromark-util-types";
import type { Traits } from "./traits.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    formula: "formula";
    formulaBlock: "formulaBlock";
    formulaText: "formulaText";
  }
}

const [DOLLAR, SLASH, BACKSLASH, BACKTICK, BRACE] = [36, 47, 92, 96, 123];

/** Consumes a formula's characters as one token for each line. */
class FormulaReader {
  #open = false;

  constructor(private readonly effects: Effects) {}

  take(code: Code): void {
    if (markdownLineEnding(code)) {
      this.close();
      this.effects.enter("lineEnding");
      this.effects.consume(code);
      this.effects.exit("lineEnding");
      return;
    }
    if (!this.#open) this.effects.enter("formulaText");
    this.#open = true;
    this.effects.consume(code);
  }

  close(): void {
    if (this.#open) this.effects.exit("formulaText");
    this.#open = false;
  }
}

/**
 * `$x$`, `$$x$$` and GitHub's `` $`x`$ ``. The next dollar sign either closes the formula or shows that there is
 * none, so "$5 or $6" is text, and no character is read more than twice.
 */
const inlineFormula = (traits: Traits): Tokenizer =>
  function (effects, ok, nok) {
    const reader = new FormulaReader(effects);
    const touchesWord = (code: Code): boolean =>
      traits.plainDollars && (asciiAlphanumeric(code) || code === BRACE);
    const then = (code: Code, next: State): State => {
      reader.take(code);
      return next;
    };
    let form: "single" | "double" | "quoted" = "single";

    const after: State = (code) => {
      if (code === DOLLAR || (form === "single" && touchesWord(code))) return nok(code);
      reader.close();
      effects.exit("formula");
      return ok(code);
    };
    const secondCloser: State = (code) => (code === DOLLAR ? then(code, after) : nok(code));
    const escaped: State = (code) => (code === null ? nok(code) : then(code, inside));
    const inside: State = (code) => {
      if (code === BACKTICK && form === "quoted") return then(code, secondCloser);
      if (code === null || code === BACKTICK) return nok(code);
      if (code !== DOLLAR || form === "quoted") return then(code, code === BACKSLASH ? escaped : inside);
      if (form === "double") return then(code, secondCloser);
      return markdownLineEndingOrSpace(this.previous) ? nok(code) : then(code, after);
    };
    const first: State = (code) => {
      if (code === DOLLAR) form = "double";
      else if (code === BACKTICK && traits.quotedFormulas) form = "quoted";
      else return markdownLineEndingOrSpace(code) ? nok(code) : inside(code);
      return then(code, (next) => (next === DOLLAR ? nok(next) : inside(next)));
    };
    return (code) => {
      const inPath = traits.plainDollars && this.previous === SLASH;
      if (this.previous === DOLLAR || inPath || touchesWord(this.previous)) return nok(code);
      effects.enter("formula");
      return then(code, first);
    };
  };

/** From `$$` at the start of a line to `$$` at the end of one, with no blank line between. */
const blockFormula: Tokenizer = function (effects, ok, nok) {
  const reader = new FormulaReader(effects);
  let line = "";
  let dollars = 0;

  const inside: State = (code) => {
    if (code !== null && !markdownLineEnding(code)) {
      if (code === DOLLAR && this.previous === DOLLAR) dollars++;
      if (dollars > 2) return nok(code);
      line += code < 0 ? " " : String.fromCharCode(code);
      reader.take(code);
      return inside;
    }
    if (dollars === 2 && line.trimEnd().endsWith("$$") && line.trim() !== "$$$") {
      reader.close();
      effects.exit("formulaBlock");
      return ok(code);
    }
    if (code === null || dollars !== 1 || line.trim() === "") return nok(code);
    line = "";
    reader.take(code);
    return (next) => (this.parser.lazy[this.now().line] ? nok(next) : inside(next));
  };
  return (code) => {
    if (this.interrupt) return nok(code);
    effects.enter("formulaBlock");
    reader.take(code);
    return (next) => (next === DOLLAR ? inside(next) : nok(next));
  };
};

export const formulaTokens = (traits: Traits): Extension => ({
  flow: { [DOLLAR]: { name: "formulaBlock", tokenize: blockFormula, concrete: true } },
  text: { [DOLLAR]: { name: "formula", tokenize: inlineFormula(traits) } },
});
