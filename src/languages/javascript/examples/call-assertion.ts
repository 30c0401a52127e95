import type { RegExpLiteral } from "@babel/types";
import type { Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import { Unspellable } from "../../../text/mapped-text.js";
import { indentOf, type TextEdit } from "../../../text/text.js";
import { sourceOf, spanOf } from "../syntax.js";
import { escapeCloser, observationOf } from "../values/compare.js";
import { expressionIn } from "../values/expectation.js";
import { mendValue } from "../values/mend.js";
import { exposedClass, inNotationOf } from "../values/notation.js";
import { quoteOf, restyle, type Style } from "../values/style.js";
import { isSpelledOut, stringValue } from "../values/tokens.js";
import type { AssertCall } from "./assert-calls.js";
import { UNDECIDED } from "./doubts.js";
import type { Assertion, Headline } from "./example.js";

/** Node tries the pattern on the whole error, and Jest on its message. A pattern that is not valid tests nothing. */
function matchesPattern({ pattern, flags }: RegExpLiteral, ...texts: string[]): boolean {
  try {
    return texts.some((text) => new RegExp(pattern, flags).test(text));
  } catch {
    return true;
  }
}

/** A call of `assert` or `expect`. */
export class CallAssertion implements Assertion {
  readonly expected: string;

  constructor(
    private readonly call: AssertCall,
    private readonly text: string,
  ) {
    this.expected = typeof call.expected === "string" ? call.expected : sourceOf(text, call.expected);
  }

  get #style(): Style {
    return { old: this.expected, quote: quoteOf(this.expected, this.text) };
  }

  #asCode(outcome: Outcome): string {
    return inNotationOf(this.expected, observationOf(outcome).printed ?? "undefined", true);
  }

  #isEqual(outcome: Outcome): boolean {
    const { compared, text, printed } = observationOf(outcome);
    if (compared?.equal && compared.expression === this.expected) return true;
    const stated = /^['"]/.test(this.expected) ? stringValue(this.expected) : this.expected;
    if (this.call.form === "loose" && !this.call.negated && stated === (text ?? printed)) return true;
    return isSpelledOut(this.expected) && mendValue(this.#asCode(outcome), this.#style) === this.expected;
  }

  /** The second argument may name the class or part of the message. */
  #threw(outcome: Outcome): boolean {
    const { names = [], message = "" } = observationOf(outcome).thrown ?? {};
    if (outcome.error === undefined) return false;
    const { expected } = this.call;
    if (typeof expected === "string") return true;
    if (expected.type === "Identifier") return !/^[A-Z]/.test(expected.name) || names.includes(expected.name);
    if (expected.type === "RegExpLiteral") return matchesPattern(expected, outcome.error, message);
    const isExpect = /\bexpect\(/.test(sourceOf(this.text, this.call.call));
    return expected.type !== "StringLiteral" || !isExpect || message.includes(expected.value);
  }

  matches(outcome: Outcome): boolean {
    const { form, negated = false } = this.call;
    if (form === "throws") return this.#threw(outcome) !== negated;
    return outcome.error === undefined && this.#isEqual(outcome) !== negated;
  }

  skips(outcome: Outcome): string | undefined {
    const { undecided, compared } = observationOf(outcome);
    if (undecided) return UNDECIDED;
    if (outcome.error !== undefined || this.call.form === "throws") return undefined;
    if (!compared && !isSpelledOut(this.expected)) return "expects a value that could not be evaluated";
    const isObject = /[[{]/.test(observationOf(outcome).printed ?? "");
    return this.call.negated && isObject && this.#isEqual(outcome)
      ? "may compare objects by identity"
      : undefined;
  }

  describe(): Headline {
    const { actual, suffix = "" } = this.call;
    const code = actual && sourceOf(this.text, actual);
    const needsBrackets = suffix !== "" && /^(Binary|Logical|Conditional|Await)/.test(actual?.type ?? "");
    return { subject: code && (needsBrackets ? `(${code})` : code) + suffix, verb: "gave" };
  }

  show(outcome: Outcome): string {
    if (outcome.error !== undefined) return outcome.error;
    const code = this.#asCode(outcome);
    return mendValue(code, this.#style) ?? restyle(code, this.#style);
  }

  correct(outcome: Outcome, { block }: Comparison): TextEdit[] {
    const { expected, form, negated } = this.call;
    if (typeof expected === "string" || form === "throws" || negated || !isSpelledOut(this.expected))
      throw new Unspellable("the assertion does not spell out a value that could be replaced");
    const shown = this.show(outcome);
    const isCode = expressionIn(shown).expression !== undefined && isSpelledOut(shown);
    if (outcome.error !== undefined || !isCode || exposedClass(this.expected, shown, this.#asCode(outcome)))
      throw new Unspellable("the result cannot be written as a literal");
    const span = spanOf(expected);
    const indent = indentOf(this.text.slice(this.text.lastIndexOf("\n", span.start) + 1));
    const text = this.expected.includes("\n") ? shown : shown.replaceAll("\n", `\n${indent}`);
    return [{ ...span, text: block.origin === "code" ? escapeCloser(text) : text }];
  }
}
