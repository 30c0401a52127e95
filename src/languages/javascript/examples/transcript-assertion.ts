import type { Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import { replaceLines } from "../../../text/line-edits.js";
import { Unspellable } from "../../../text/mapped-text.js";
import type { Range, TextEdit } from "../../../text/text.js";
import {
  escapeCloser,
  matchesError,
  matchesValue,
  mendedValue,
  observationOf,
  sameText,
  shownValue,
  tidy,
  UNWRITABLE,
} from "../values/compare.js";
import { isErrorText, readError, readValue } from "../values/expectation.js";
import { exposedClass } from "../values/notation.js";
import { mendPrinted, sameGist, sameValuesPrinted, withoutFrames } from "../values/printed.js";
import { quoteOf, type Style } from "../values/style.js";
import { samePrinted } from "../values/tokens.js";
import type { Assertion, Headline } from "./example.js";

export interface Transcript {
  /** After a prompt the value is printed too. A script shows it only if it prints nothing else. */
  form: "prompt" | "script";
  expected: string;
  /** As `replaceLines` takes it. */
  region: Range;
  /** What stands before each line: its indentation, and `// ` where the output is in comments. */
  margin: string;
  /** Comments in the script state what it prints at first, so these lines may be only the last. */
  shared?: boolean;
}

const UNCAUGHT = /^(?:Uncaught:?|Thrown:)\s+/;

export const showsError = (expected: string): boolean =>
  /^(Uncaught|Thrown:)/m.test(expected) || isErrorText(expected);

const joined = (...parts: string[]): string => parts.filter((part) => part !== "").join("\n");

/** Browsers, and Node before version 12, quote a string that is not the first argument: `1 'a'`. */
function sameArguments(expected: string, output: string): boolean {
  const [stated, lines] = [expected.split("\n"), output.split("\n")];
  const isSame = (line: string, at: number): boolean =>
    line === lines[at] || (/\S ['"]|['"] \S/.test(line) && sameGist(line, lines[at] ?? ""));
  return stated.length === lines.length && stated.every(isSame);
}

/** Lines of output below a prompt, or below `// output`. */
export class TranscriptAssertion implements Assertion {
  constructor(private readonly transcript: Transcript) {}

  get #style(): Style {
    const { expected } = this.transcript;
    return { old: expected, quote: quoteOf(expected), likeNode: true };
  }

  #output({ output }: Outcome): string {
    const { expected, shared } = this.transcript;
    const all = withoutFrames(tidy(output));
    const lines = all.split("\n");
    if (!shared) return all;
    const ends = lines.slice(-200).map((_line, at) => lines.slice(-at - 1).join("\n"));
    const asLong = lines.slice(-expected.split("\n").length).join("\n");
    return ends.find((end) => end === expected || sameValuesPrinted(expected, end)) ?? asLong;
  }

  matches(outcome: Outcome, comparison: Comparison): boolean {
    const { expected, form } = this.transcript;
    const output = this.#output(outcome);
    if (output !== tidy(outcome.output) && sameText(expected, outcome.output, comparison)) return true;
    const rest = `${expected}\n`.startsWith(output ? `${output}\n` : "")
      ? expected.slice(output.length).trimStart()
      : undefined;
    if (rest !== undefined && this.#matchesRest(rest, outcome, comparison)) return true;
    const isOptional =
      outcome.error === undefined && (form === "script" || observationOf(outcome).printed === "undefined");
    if (isOptional && output !== "" && sameText(expected, output, comparison)) return true;
    if (isOptional && /^[[{]/.test(output) && samePrinted(expected, output)) return true;
    if (isOptional && sameValuesPrinted(expected, output)) return true;
    if (isOptional && sameArguments(expected, output)) return true;
    return sameText(expected, this.#text(outcome), comparison);
  }

  /** Compares what the text shows below the printed lines. */
  #matchesRest(rest: string, outcome: Outcome, comparison: Comparison): boolean {
    const seen = observationOf(outcome);
    if (outcome.error === undefined) {
      if (rest === "") return seen.printed === "undefined";
      const printedOnly = { ...seen, text: undefined, converted: undefined };
      return matchesValue(readValue(rest), printedOnly, { style: this.#style, asText: false }, comparison);
    }
    // Node follows the message with frames, and with the error's properties.
    const [message = ""] = rest.replace(UNCAUGHT, "").split(/\n\s+at /, 1);
    return showsError(rest) && matchesError({ ...readError(message), value: message }, outcome, comparison);
  }

  #text(outcome: Outcome): string {
    const { expected, form } = this.transcript;
    const output = this.#output(outcome);
    if (outcome.error !== undefined)
      return joined(output, `${isErrorText(expected) ? "" : "Uncaught "}${tidy(outcome.error)}`);
    const seen = observationOf(outcome);
    const isShown =
      seen.printed === "undefined" ? /(^|\n)undefined$/.test(expected) : form === "prompt" || output === "";
    return joined(output, isShown ? shownValue(seen, this.#style) : "");
  }

  /** The new text, with all of the old one that is still right. */
  #mended(outcome: Outcome, comparison: Comparison): string {
    const { expected } = this.transcript;
    const text = this.#text(outcome);
    if (outcome.error !== undefined) return text;
    const seen = observationOf(outcome);
    const style = { ...this.#style, old: readValue(expected).value };
    const printsOnly = this.#output(outcome) === text;
    const ownNotation = /^[A-Z][\w$.]*\(/.test(expected) && text.includes("{") ? seen.worded : undefined;
    const mended = printsOnly ? mendPrinted(expected, text) : (mendedValue(seen, style) ?? ownNotation);
    if (mended === undefined) return text;
    const again = new TranscriptAssertion({ ...this.transcript, expected: mended });
    return again.matches(outcome, comparison) ? mended : text;
  }

  describe({ error, output }: Outcome): Headline {
    const verb = error !== undefined ? "threw" : output === "" ? "gave" : "printed";
    return this.transcript.form === "script" ? { subject: "the script", verb } : { verb };
  }

  show(outcome: Outcome, comparison: Comparison): string {
    return this.#mended(outcome, comparison);
  }

  correct(outcome: Outcome, comparison: Comparison): TextEdit[] {
    const { block } = comparison;
    const { expected, form, region, margin } = this.transcript;
    const { whole, value } = readValue(expected);
    const remark =
      form === "prompt" && tidy(outcome.output) === "" && /^\s+\/\//.test(whole.slice(value.length));
    const text = this.#mended(outcome, comparison);
    const exposed = exposedClass(expected, text, observationOf(outcome).printed ?? text);
    if (exposed) throw new Unspellable(`it would show the inner fields of the class ${exposed}`);
    if (UNWRITABLE.test(text)) throw new Unspellable("the output has a control character");
    if (form === "prompt" && /^(\.\.\.|\|)( |$)/.test(text))
      throw new Unspellable("the first line of the output would be read as more input");
    if (form === "prompt" && /^>( |$)/m.test(text))
      throw new Unspellable('a line that starts with ">" would be read as a prompt');
    const spelled =
      (block.origin === "code" ? escapeCloser(text) : text) + (remark ? whole.slice(value.length) : "");
    const lines = text === "" ? [] : spelled.split("\n").map((line) => (margin + line).trimEnd());
    return replaceLines(block.text.text, region, lines);
  }
}
