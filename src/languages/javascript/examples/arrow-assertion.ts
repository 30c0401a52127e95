import type { Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import { Unspellable } from "../../../text/mapped-text.js";
import { clip, type Line, linesOf, type TextEdit } from "../../../text/text.js";
import { editedSlice } from "../edits.js";
import { matchesError, matchesValue, observationOf, sameText, tidy, UNWRITABLE } from "../values/compare.js";
import { exposedClass } from "../values/notation.js";
import { mendGist, sameGist, sameLines } from "../values/printed.js";
import { samePrinted } from "../values/tokens.js";
import { type ArrowComment, readArrowComment } from "./arrow-comments.js";
import { doubtOf, UNDECIDED } from "./doubts.js";
import type { Assertion, Headline } from "./example.js";
import { matchesCallByCall } from "./joint-output.js";
import { labelOf } from "./labels.js";
import { readingMeant, readingsOf } from "./readings.js";
import { type Claim, resultOf, styleOf } from "./result.js";
import { editFor, type Spelling, spellingsOf } from "./spellings.js";

/** `0.50` or `007`, which no number prints as. */
const isPaddedNumber = (text: string): boolean => /^-?(0\d+|\d+\.\d*0)$/.test(text);

/** Authors leave out the escapes, as in `'it's'`, and cannot see how an accent is encoded. */
function isQuotedAsIs({ expectation: { whole, value }, label }: ArrowComment, text: string): boolean {
  // After an arrow, a backslash means what it does in code.
  if (label.declared && text.includes("\\")) return false;
  const spell = (each: string): string => (label.declared ? each : each.normalize());
  return [whole, value].some(
    (each) => /^(['"`]).*\1$/.test(each) && spell(each.slice(1, -1)) === spell(text),
  );
}

/** `// => value`, `// throws Error`, and each other comment that states a result. */
export class ArrowAssertion implements Assertion {
  constructor(private readonly claim: Claim) {}

  matches(outcome: Outcome, comparison: Comparison): boolean {
    return (
      readingsOf(this.claim, outcome).some((reading) => this.#matches(reading, comparison)) ||
      matchesCallByCall(this.claim.comment, outcome, comparison)
    );
  }

  #matches(outcome: Outcome, comparison: Comparison): boolean {
    const { expectation, tail, label } = this.claim.comment;
    if (outcome.error !== undefined)
      return (
        expectation.kind === "error" &&
        matchesError(expectation, outcome, comparison, { anyEngine: !label.declared })
      );
    if (expectation.mustThrow || expectation.kind === "prose") return false;
    if (expectation.value === "undefined" && observationOf(outcome).printed === "undefined") return true;
    const { seen, asText } = resultOf(this.claim, outcome);
    if (asText && seen.text?.includes("\n")) {
      const more = tidy(seen.text).split("\n").length - expectation.whole.split("\n").length;
      const lines = [expectation.whole, ...tail.slice(0, Math.max(more, 0)).map(({ text }) => text)];
      if (sameText(lines.join("\n"), seen.text, comparison)) return true;
    }
    if (asText && [expectation.value, expectation.whole].some((text) => sameGist(text, seen.text ?? "")))
      return true;
    if (asText && this.claim.setting.showsLines && seen.text && sameLines(expectation.whole, seen.text))
      return true;
    // An error that is printed may be shown by its message.
    const logged =
      seen.converted?.replace(/^\w*Error: /, "") ?? (label.kind === "printed" ? seen.printed : undefined);
    const text = seen.text ?? (asText ? logged : undefined);
    if (text !== undefined && isQuotedAsIs(this.claim.comment, text)) return true;
    // A string needs no quotes where it cannot be taken for a value of another type.
    const isPlainlyText =
      this.claim.setting.givesText || expectation.inBackticks || isPaddedNumber(expectation.value);
    if (isPlainlyText && seen.text === expectation.value) return true;
    // A printed value is no description, though it may read as one: `Promise { 1 }`, `Box open`.
    if (expectation.whole !== expectation.value && samePrinted(expectation.whole, seen.printed ?? ""))
      return true;
    const manner = { style: styleOf(this.claim), asText, abridged: !label.declared };
    return matchesValue(expectation, seen, manner, comparison);
  }

  skips(outcome: Outcome, comparison: Comparison): string | undefined {
    const { undecided, passes } = observationOf(outcome);
    // In a loop, a comment may list what each pass gives.
    const isListed =
      passes && mendGist(this.claim.comment.expectation.whole, passes.join("\n")) !== undefined;
    if (undecided) return isListed ? undefined : UNDECIDED;
    return doubtOf(this.claim, readingMeant(this.claim, outcome), () => this.matches(outcome, comparison));
  }

  describe(actual: Outcome): Headline {
    const { code, call, setting, comment } = this.claim;
    const oneLine = (text: string): string => clip(text.replace(/\s*\n\s*/g, " "), 200);
    const outcome = readingMeant(this.claim, actual);
    const subject = oneLine(code);
    if (outcome.error !== undefined) return { subject, verb: "threw" };
    if (call) return { subject: oneLine(call), verb: "returned" };
    if (setting.variable) return { subject: setting.variable, verb: "was" };
    const prints = resultOf(this.claim, outcome).asText && (setting.logs || outcome.output !== "");
    if (prints) return { subject, verb: "printed" };
    if (observationOf(actual).state === observationOf(outcome) && comment.label.kind !== "throws")
      return { subject, verb: "left" };
    return { subject, verb: /[)`]$/.test(code) ? "returned" : "was" };
  }

  show(actual: Outcome, comparison: Comparison): string {
    const outcome = readingMeant(this.claim, actual);
    return (
      (this.#choose(outcome, comparison)?.spelling ?? spellingsOf(this.claim, outcome).at(-1))?.text ?? ""
    );
  }

  correct(actual: Outcome, comparison: Comparison): TextEdit[] {
    const outcome = readingMeant(this.claim, actual);
    const { printed = "" } = observationOf(outcome);
    const { value } = this.claim.comment.expectation;
    if (printed.startsWith("Promise {") && !value.startsWith("Promise"))
      throw new Unspellable("the value is a promise, so the example probably lacks an `await`");
    const chosen = this.#choose(outcome, comparison);
    if (!chosen) throw new Unspellable("the result would not read back as it is from a comment");
    const exposed = exposedClass(value, chosen.spelling.text, printed);
    if (exposed) throw new Unspellable(`it would show the inner fields of the class ${exposed}`);
    return [chosen.edit];
  }

  #readAgain(edit: TextEdit, source: string): ArrowComment | undefined {
    const { comment, setting } = this.claim;
    const end = comment.tail.at(-1)?.end ?? comment.end;
    const edited = editedSlice(source, { start: comment.start, end }, [edit]);
    const lines = comment.isBlock
      ? [{ text: edited, start: 0, end: edited.length }]
      : linesOf(edited.replace(/\n[ \t]+/g, "\n"));
    const { variable } = comment.label;
    const label = labelOf(lines[0]?.text ?? "", (name) => variable?.startsWith(name) === true);
    const again = readArrowComment(lines as [Line, ...Line[]], setting, label);
    const lastWritten = (source.slice(comment.start, edit.start) + edit.text).split("\n").length - 1;
    const isWhole = again && again.end >= (lines[lastWritten]?.end ?? 0);
    // A result that is written so that it reads as a remark would never be checked again.
    const isAsClear =
      !again?.expectation.doubtful || comment.expectation.doubtful || label.kind === "printed";
    return isWhole && isAsClear && label.declared === comment.label.declared ? again : undefined;
  }

  /** The first spelling that reads back as this outcome. */
  #choose(outcome: Outcome, comparison: Comparison): { spelling: Spelling; edit: TextEdit } | undefined {
    const unfiltered: Comparison = { ...comparison, filter: (expected, actual) => [expected, actual] };
    for (const spelling of spellingsOf(this.claim, outcome)) {
      if (UNWRITABLE.test(spelling.text) || spelling.text === "") continue;
      const edit = editFor(this.claim, spelling, outcome, comparison.block);
      const comment = this.#readAgain(edit, comparison.block.text.text);
      if (comment && new ArrowAssertion({ ...this.claim, comment }).matches(outcome, unfiltered))
        return { spelling, edit };
    }
    return undefined;
  }
}
