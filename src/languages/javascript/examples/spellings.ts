// The ways to write a new result into a comment.
import type { CodeBlock, Outcome } from "../../../model/example.js";
import { indentOf, type TextEdit } from "../../../text/text.js";
import type { Observation } from "../steps.js";
import { claimOf, escapeCloser, mendedValue, observationOf, shownValue, tidy } from "../values/compare.js";
import { mendGist, mendPrinted } from "../values/printed.js";
import { quote, samePrinted } from "../values/tokens.js";
import { ALIGNED, offsetIn } from "./arrow-comments.js";
import { type Claim, resultOf, styleOf } from "./result.js";

/** Bare text continues under its own start; a value continues at the margin. */
export interface Spelling {
  text: string;
  bare: boolean;
  throws?: boolean;
}

/** `20 litres` is a number and a remark, unless the result is itself a text of several words. */
function wasSentence({ comment }: Claim, { text = "" }: Observation): boolean {
  const { whole, value } = comment.expectation;
  return /^[,.:]?\s+\p{L}/u.test(whole.slice(value.length)) && /\s/.test(text);
}

function errorSpellings(claim: Claim, outcome: Outcome): Spelling[] {
  const { value, kind } = claim.comment.expectation;
  const { names = [], message = "" } = observationOf(outcome).thrown ?? {};
  const [name] = names;
  const stated = kind === "error" ? claimOf(value) : undefined;
  const quoted = quote(message, styleOf(claim).quote);
  // A message in quotes keeps what stands around it, as in `TypeError('no lid')`.
  const requoted =
    stated && [name, undefined].includes(stated.name) && value.replace(/(['"]).*\1(?=\)?$)/, () => quoted);
  const cut = /^(.+?)( ?(?:\.\.\.|…))$/.exec(stated?.message ?? "");
  const words = message.split(" ").slice(0, cut?.[1]?.split(" ").length).join(" ");
  return [
    stated && stated.message === undefined && name,
    requoted !== value && requoted,
    cut && name && words !== message && `${name}: ${words}${cut[2]}`,
    stated?.name &&
      names.includes(stated.name) &&
      stated.message !== undefined &&
      `${stated.name}: ${tidy(message)}`,
    tidy(outcome.error ?? ""),
    name && `${name}: ${quoted}`,
  ].flatMap((text) => (text ? [{ text, bare: true, throws: true }] : []));
}

/** The closest to the author's form comes first. */
export function spellingsOf(claim: Claim, outcome: Outcome): Spelling[] {
  if (outcome.error !== undefined) return errorSpellings(claim, outcome);
  const { expectation, label } = claim.comment;
  const { value, formal, literal, kind } = expectation;
  const { seen, asText } = resultOf(claim, outcome);
  const style = styleOf(claim);
  const wasBare =
    asText || wasSentence(claim, seen)
      ? !/^['"`]/.test(value)
      : value !== "" && kind !== "error" && !formal && !literal;
  const text = seen.text ?? (seen.dated ? undefined : seen.converted);
  const isBare = text !== undefined && (wasBare || kind === "error") && (seen.text !== undefined || !formal);
  const mended = kind === "error" ? undefined : mendedValue(seen, style, { abridged: !label.declared });
  const bare = isBare ? [mendPrinted(value, tidy(text)), tidy(text)] : [];
  // In `9!`, the mark was taken for a remark, and stays.
  const mark = /^[.!;]$/.exec(expectation.whole.slice(value.length))?.[0];
  if (mark && bare[0]?.endsWith(mark)) bare.unshift(bare[0].slice(0, -1));
  // `Money(2)` is what the value says of itself, where Node would show its fields.
  const isOwnNotation =
    /^[A-Z][\w$.]*(\(|$)/.test(value) && !samePrinted(value.replace(/\(.*/s, "..."), seen.printed ?? "");
  const own = isOwnNotation ? (seen.converted ?? seen.worded ?? seen.variant) : undefined;
  const gist = asText && text !== undefined ? mendGist(value, tidy(text)) : undefined;
  return [
    ...(gist === undefined ? [] : [{ text: gist, bare: true }]),
    ...bare.map((each) => ({ text: each, bare: true })),
    ...[mended, own, shownValue(seen, style)].flatMap((each) => (each ? [{ text: each, bare: false }] : [])),
  ];
}

/** A remark stays, unless it was more likely part of the old text. */
function replacedUpTo(claim: Claim, text: string, outcome: Outcome, source: string): number {
  const { comment } = claim;
  const { whole, value } = comment.expectation;
  const { seen, asText } = resultOf(claim, outcome);
  const lastOfTail = comment.tail.at(-1)?.end;
  const endsParagraph =
    lastOfTail !== undefined && !/^\n[ \t]*\S/.test(source.slice(lastOfTail, lastOfTail + 200));
  if (asText && text.includes("\n") && endsParagraph) return lastOfTail;
  const remark = whole.slice(value.length);
  const isText = (seen.text !== undefined || outcome.error !== undefined) && !/^['"`]/.test(value);
  const wasText = /^\s\(/.test(remark) ? /\)['"]?$/.test(text) : wasSentence(claim, seen);
  return offsetIn(comment, isText && wasText ? whole.length : value.length);
}

/** What stands before each line after the first: what stood there, where the comment had such lines. */
function guttersOf({ comment }: Claim, { text, bare }: Spelling, source: string): (line: number) => string {
  const before = (at: number): string => source.slice(source.lastIndexOf("\n", at - 1) + 1, at);
  const below = comment.parts.filter(
    ({ start }) => start > source.indexOf("\n", comment.start) && source.includes("\n", comment.start),
  );
  const gutters = below.map((part) => (part.text === "" ? undefined : before(part.start)));
  const skipped = comment.parts.length - below.length;
  const indent = indentOf(before(comment.start));
  const usual = indent + (comment.isBlock ? "" : bare ? ALIGNED : "// ");
  const isSameShape = text.split("\n").length === comment.parts.length;
  const continues = !comment.label.declared || comment.isBlock || (bare && skipped === 0);
  return (line) =>
    (isSameShape && line >= skipped ? gutters[line - skipped] : undefined) ??
    (continues && (bare || !gutters.at(-1)?.includes(ALIGNED)) ? gutters.at(-1) : undefined) ??
    usual;
}

export function editFor(claim: Claim, spelling: Spelling, outcome: Outcome, block: CodeBlock): TextEdit {
  const { comment } = claim;
  const { text, throws = false } = spelling;
  const { kind, mustThrow = false } = comment.expectation;
  const source = block.text.text;
  const gutterOf = guttersOf(claim, spelling, source);
  const body = (block.origin === "code" || comment.isBlock ? escapeCloser(text) : text)
    .split("\n")
    .map((line, at) => (at === 0 ? line : (gutterOf(at) + line).trimEnd()))
    .join("\n");
  const end = replacedUpTo(claim, text, outcome, source);
  if (throws ? kind !== "error" : mustThrow) {
    const markers = comment.label.declared ? ["throws", "=>"] : ["will throw", "returns"];
    return { start: comment.start + 2, end, text: ` ${markers[throws ? 0 : 1]} ${body}` };
  }
  const start = offsetIn(comment, 0);
  return { start, end, text: /\s/.test(source.charAt(start - 1)) || end > start ? body : ` ${body}` };
}
