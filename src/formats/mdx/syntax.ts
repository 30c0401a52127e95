import type { Handle, Extension as NodeExtension } from "mdast-util-from-markdown";
import { htmlFlow, htmlText } from "micromark-core-commonmark";
import { mdxjs } from "micromark-extension-mdxjs";
import type { Code, Construct, State, Tokenizer } from "micromark-util-types";
import type { AddedSyntax } from "../../model/format.js";

const code = (letter: string): number => letter.charCodeAt(0);

/** Reads these characters as plain text. */
const literally = (text: string): Tokenizer =>
  function tokenize(effects, ok, nok) {
    let at = 0;
    const next: State = (found: Code) => {
      if (found !== text.charCodeAt(at)) return nok(found);
      if (at++ === 0) effects.enter("data");
      effects.consume(found);
      if (at < text.length) return next;
      effects.exit("data");
      return ok;
    };
    return next;
  };

/** MDX switches HTML off, but Docusaurus lets its comments stand. */
const commentsOf = (html: Construct): Construct => ({
  ...html,
  name: `${html.name}Comment`,
  tokenize(effects, ok, nok) {
    const opening = { tokenize: literally("<!--"), partial: true };
    return effects.check(opening, html.tokenize.call(this, effects, ok, nok), nok);
  },
});

const CODE_TOKENS = [
  "mdxjsEsm",
  "mdxFlowExpression",
  "mdxTextExpression",
  "mdxJsxFlowTag",
  "mdxJsxTextTag",
] as const;

const enterCode: Handle = function (token) {
  this.enter({ type: "html", value: this.sliceSerialize(token) }, token);
  this.buffer();
};

const exitCode: Handle = function (token) {
  this.resume();
  this.exit(token);
};

/** Each tag, expression and import is one `html` node, so what stands between two tags stays plain Markdown. */
const codeAsHtml: NodeExtension = {
  enter: Object.fromEntries(CODE_TOKENS.map((type) => [type, enterCode])),
  exit: Object.fromEntries(CODE_TOKENS.map((type) => [type, exitCode])),
};

export const MDX: AddedSyntax = {
  tokens: [
    mdxjs(),
    {
      flow: { [code("<")]: commentsOf(htmlFlow) },
      // `{#id}` after a heading is no JavaScript.
      text: { [code("<")]: commentsOf(htmlText), [code("{")]: { tokenize: literally("{#") } },
    },
  ],
  nodes: [codeAsHtml],
};

/** Markdown with HTML, in which indentation makes no code. */
export const LENIENT_MDX: AddedSyntax = { tokens: [{ disable: { null: ["codeIndented"] } }], nodes: [] };
