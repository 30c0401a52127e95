import type { Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import { Unspellable } from "../../../text/mapped-text.js";
import { indentOf, type Line, linesOf, type TextEdit } from "../../../text/text.js";
import { editedSlice } from "../edits.js";
import type { Observation } from "../steps.js";
import {
  claimOf,
  escapeCloser,
  matchesError,
  matchesValue,
  observationOf,
  sameText,
  shownValue,
  tidy,
  UNWRITABLE,
} from "../values/compare.js";
import type { Setting } from "../values/expectation.js";
import { describesFunction, namesObjects } from "../values/prose.js";
import { quoteOf, type Style } from "../values/style.js";
import { quote, samePrinted } from "../values/tokens.js";
import { ALIGNED, type ArrowComment, offsetIn, readArrowComment } from "./arrow-comments.js";
import type { Assertion } from "./example.js";
import { jointOutcomes, matchesCallByCall, outcomeMeant } from "./joint-output.js";

/** One way to write a result. Bare text continues under its own start; a value continues at the margin. */
interface Spelling {
  text: string;
  bare: boolean;
  throws?: boolean;
}

/** `0.50` or `007`, which no number prints as. */
const isPaddedNumber = (text: string): boolean => /^-?(0\d+|\d+\.\d*0)$/.test(text);

/** `// => value` and `// throws Error`. */
export class ArrowAssertion implements Assertion {
  constructor(
    private readonly comment: ArrowComment,
    private readonly setting: Setting,
    /** The code that the comment is about, whose quotes are a hint. */
    private readonly code: string,
  ) {}

  get #style(): Style {
    const { value } = this.comment.expectation;
    return { old: value, quote: quoteOf(value, this.code) };
  }

  /** The value, or what was printed where that is all the example gives. */
  #result(outcome: Outcome): { seen: Observation; asText: boolean } {
    const seen = observationOf(outcome);
    const text = tidy(outcome.output);
    if (text === "" || !(this.setting.prints || seen.printed === "undefined"))
      return { seen, asText: this.setting.prints === true };
    return { seen: { printed: quote(text), text, variants: /^[[{]/.test(text) ? [text] : [] }, asText: true };
  }

  matches(outcome: Outcome, comparison: Comparison): boolean {
    return (
      this.#matches(outcome, comparison) ||
      matchesCallByCall(this.comment, outcome, comparison) ||
      jointOutcomes(outcome).some((joint) => this.#matches(joint, comparison))
    );
  }

  #matches(outcome: Outcome, comparison: Comparison): boolean {
    const { expectation, tail } = this.comment;
    if (outcome.error !== undefined)
      return expectation.kind === "error" && matchesError(expectation, outcome, comparison);
    if (expectation.mustThrow || expectation.kind === "prose") return false;
    if (expectation.value === "undefined" && observationOf(outcome).printed === "undefined") return true;
    const { seen, asText } = this.#result(outcome);
    if (asText && seen.text?.includes("\n")) {
      const more = tidy(seen.text).split("\n").length - expectation.whole.split("\n").length;
      const lines = [expectation.whole, ...tail.slice(0, Math.max(more, 0)).map(({ text }) => text)];
      if (sameText(lines.join("\n"), seen.text, comparison)) return true;
    }
    // A string needs no quotes where it cannot be taken for a value of another type.
    const isPlainlyText = this.setting.givesText || isPaddedNumber(expectation.value);
    if (isPlainlyText && seen.text === expectation.value) return true;
    // A printed value is no description, though it may read as one: `Promise { 1 }`, `Box open`.
    if (expectation.whole !== expectation.value && samePrinted(expectation.whole, seen.printed ?? ""))
      return true;
    return matchesValue(expectation, seen, { style: this.#style, asText }, comparison);
  }

  skips(outcome: Outcome, comparison: Comparison): boolean {
    const { kind, value } = this.comment.expectation;
    const observed = observationOf(outcome);
    if (observed.undecided) return true;
    if (kind === "value" && (describesFunction(value, observed) || namesObjects(value, observed)))
      return true;
    if (kind !== "words" || this.matches(outcome, comparison)) return false;
    if (outcome.error !== undefined) return value.split(/\s+/).length > 2;
    const { seen } = this.#result(outcome);
    // One capitalised word after an object names its class.
    if (!/\s/.test(value))
      return /^(?!\[(class|Function))[\w ()]*[[{]/.test(seen.printed ?? "") || seen.dated !== undefined;
    return seen.text === undefined && seen.compared === undefined;
  }

  show(actual: Outcome, comparison: Comparison): string {
    const outcome = outcomeMeant(this.comment, actual);
    return (this.#choose(outcome, comparison)?.spelling ?? this.#spellings(outcome).at(-1))?.text ?? "";
  }

  correct(outcome: Outcome, comparison: Comparison): TextEdit[] {
    const { printed = "" } = observationOf(outcome);
    if (printed.startsWith("Promise {") && !this.comment.expectation.value.startsWith("Promise"))
      throw new Unspellable("the value is a promise, so the example probably lacks an `await`");
    const edit = this.#choose(outcomeMeant(this.comment, outcome), comparison)?.edit;
    if (!edit) throw new Unspellable("the result would not read back as it is from a comment");
    return [edit];
  }

  /** The closest to the author's form comes first. */
  #spellings(outcome: Outcome): Spelling[] {
    const { value, formal, literal, kind } = this.comment.expectation;
    const { thrown } = observationOf(outcome);
    const style = this.#style;
    if (outcome.error !== undefined) {
      const [name] = thrown?.names ?? [];
      const nameOnly = kind === "error" && claimOf(value).message === undefined && name;
      const quoted = name ? [`${name}: ${quote(thrown?.message ?? "", style.quote)}`] : [];
      return [nameOnly || tidy(outcome.error), ...quoted].map((text) => ({ text, bare: true, throws: true }));
    }
    const { seen, asText } = this.#result(outcome);
    const wasBare =
      asText || this.#wasSentence(seen)
        ? !/^['"`]/.test(value)
        : value !== "" && kind !== "error" && !formal && !literal;
    const text = seen.text ?? (seen.dated ? undefined : seen.converted);
    const isBare =
      text !== undefined && (wasBare || kind === "error") && (seen.text !== undefined || !formal);
    return [
      ...(isBare ? [{ text: tidy(text), bare: true }] : []),
      { text: shownValue(seen, style), bare: false },
    ];
  }

  /** The first spelling that reads back as this outcome. */
  #choose(outcome: Outcome, comparison: Comparison): { spelling: Spelling; edit: TextEdit } | undefined {
    const { comment } = this;
    const source = comparison.block.text.text;
    const unfiltered: Comparison = { ...comparison, filter: (expected, actual) => [expected, actual] };
    const end = comment.tail.at(-1)?.end ?? comment.end;
    for (const spelling of this.#spellings(outcome)) {
      if (UNWRITABLE.test(spelling.text) || spelling.text === "") continue;
      const edit = this.#edit(spelling, outcome, comparison);
      const edited = editedSlice(source, { start: comment.start, end }, [edit]);
      const lines = linesOf(edited.replace(/\n[ \t]+/g, "\n"));
      const again = readArrowComment(lines as [Line, ...Line[]], this.setting);
      const isWhole = again.end >= (lines[spelling.text.split("\n").length - 1]?.end ?? 0);
      if (isWhole && new ArrowAssertion(again, this.setting, this.code).matches(outcome, unfiltered))
        return { spelling, edit };
    }
    return undefined;
  }

  #edit({ text, bare, throws = false }: Spelling, outcome: Outcome, { block }: Comparison): TextEdit {
    const { comment } = this;
    const { kind, mustThrow = false } = comment.expectation;
    const source = block.text.text;
    const indent = indentOf(source.slice(source.lastIndexOf("\n", comment.start) + 1, comment.start));
    const continued = (line: string): string => `\n${indent}${`${bare ? ALIGNED : "// "}${line}`.trimEnd()}`;
    const [first, ...rest] = (block.origin === "code" ? escapeCloser(text) : text).split("\n");
    const body = first + rest.map(continued).join("");
    const end = this.#replacedUpTo(text, outcome, source);
    if (throws ? kind !== "error" : mustThrow)
      return { start: comment.start, end, text: `// ${throws ? "throws" : "=>"} ${body}` };
    const start = offsetIn(comment, 0);
    const marker = source.slice(comment.start, start);
    return {
      start: comment.start,
      end,
      text: marker + (/\s$/.test(marker) || end > start ? body : ` ${body}`),
    };
  }

  /** `20 litres` is a number and a remark, unless the result is itself a text of several words. */
  #wasSentence({ text = "" }: Observation): boolean {
    const { whole, value } = this.comment.expectation;
    return /^[,.:]?\s+\p{L}/u.test(whole.slice(value.length)) && /\s/.test(text);
  }

  /** A remark stays, unless it was more likely part of the old text. */
  #replacedUpTo(text: string, outcome: Outcome, source: string): number {
    const { comment } = this;
    const { whole, value } = comment.expectation;
    const { seen, asText } = this.#result(outcome);
    const lastOfTail = comment.tail.at(-1)?.end;
    if (
      asText &&
      text.includes("\n") &&
      lastOfTail !== undefined &&
      !/^\n[ \t]*\S/.test(source.slice(lastOfTail, lastOfTail + 200))
    )
      return lastOfTail;
    const remark = whole.slice(value.length);
    const isText = (seen.text !== undefined || outcome.error !== undefined) && !/^['"`]/.test(value);
    const wasText = /^\s\(/.test(remark) ? /\)['"]?$/.test(text) : this.#wasSentence(seen);
    return offsetIn(comment, isText && wasText ? whole.length : value.length);
  }
}
