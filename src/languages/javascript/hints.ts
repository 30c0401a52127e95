// What can be told of a text without parsing it.
import { labelOf } from "./examples/labels.js";

export const FENCES = [
  "js",
  "javascript",
  "mjs",
  "cjs",
  "jsx",
  "node",
  "ts",
  "typescript",
  "mts",
  "cts",
  "tsx",
];

// An arrow, `throws` or `output` comment, or a prompt behind any gutter.
const ASSERTION = /\/\/[ \t]{0,40}(?:=>|throws|rejects|output)|^[ \t*>]{0,200}(?:@example +)?> /im;

// Plain code runs if a later block of its name needs it.
const NAMED_FENCE = /(?:```|~~~)[a-z][^\n]{0,200}name=/i;

// Any comment may state a result.
const COMMENT_OR_CALL = /(?<!:)\/\/|\/\*[^*]|\b(?:assert[\w.]*|expect|\w*[eE]qual)\(/;
const EXAMPLE_IN_COMMENT = /@example|```|~~~/i;

// An arrow, a label or a literal in a comment after a call, and not any `=>` of the code.
const STATED_RESULT =
  /[);][ \t]*\n?[ \t*]*\/\/ ?(?:=>|->|→|(?:returns?|output|result):|(?:true|false|null|-?[\d.]+|['"[{].*['"\]}])$)/im;

// Comments of words alone, below a blank line and right above code.
const HEADING_COMMENTS = /(?:^|\n[ \t]*\n)(?:[ \t]*\/\/ [a-z][a-z ,.'-]*\n)+(?=[ \t]*[\w@])/gi;
// Above code, these labels count only before a value, and three plain words are none.
const QUESTION = /^\s*\/\/ (?:\w+ )?(?:is|are|will be|should be|becomes)(?! (?:now|still) )(?: [a-z]+){3}/i;
const WORD_FOR_VALUE = /\/\/ (?:true|false|null|undefined|NaN|Infinity|Invalid|Uncaught)|Error|Exception/;

/** Most comments introduce the code below them, and a block with no others need not be parsed. */
function withoutIntroductions(code: string): string {
  const isVariable = (name: string): boolean => code.replace(HEADING_COMMENTS, "\n").includes(name);
  const hasLabel = (comment: string): boolean =>
    !QUESTION.test(comment) && labelOf(comment.trim(), isVariable).kind !== "none";
  return code.replace(HEADING_COMMENTS, (comments) =>
    WORD_FOR_VALUE.test(comments) || comments.trim().split("\n").some(hasLabel) ? comments : "\n",
  );
}

export function mayHoldDoctests(text: string, fenceInfo: string, declaredOnly = false): boolean {
  const isFence = fenceInfo !== "";
  if (!isFence && !text.includes("/**")) return false;
  if (ASSERTION.test(text) || text.includes("@example > ")) return true;
  if (fenceInfo.includes("name=") || NAMED_FENCE.test(text)) return true;
  if (declaredOnly) return false;
  if (isFence) return COMMENT_OR_CALL.test(withoutIntroductions(text));
  return EXAMPLE_IN_COMMENT.test(text) && COMMENT_OR_CALL.test(text);
}

/** For a file that nothing reads. */
export const seemsToHoldExamples = (text: string): boolean =>
  /(?:```|~~~) ?(?:[cm]?[jt]sx?|javascript|typescript)\b|\* @example\b/i.test(text) &&
  STATED_RESULT.test(text);

/** For a block that names no language. Other languages have such comments too, but not these imports. */
export const isSession = (code: string): boolean =>
  /^import .* from ['"]|\brequire\(['"]/m.test(code) && STATED_RESULT.test(code);
