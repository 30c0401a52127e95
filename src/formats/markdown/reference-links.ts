import { labelEnd } from "micromark-core-commonmark";
import { markdownLineEnding } from "micromark-util-character";
import type { Code, Effects, Extension, State, Tokenizer, TokenType } from "micromark-util-types";

const LONGEST_TARGET = 1000;
const TARGET = /^@(ref|id|extref|cite)(\s|$)/;
const [OPENING, CLOSING, AT] = [40, 41, 64];

function consumeAs(effects: Effects, type: TokenType, code: Code): void {
  effects.enter(type);
  effects.consume(code);
  effects.exit(type);
}

/** Gives the tokens of an ordinary inline link, whose destination is all that stands between the brackets. */
const tokenize: Tokenizer = function (effects, ok, nok) {
  const starts = this._labelStarts ?? [];
  while (starts.at(-1)?._balanced) starts.pop();
  const start = starts.at(-1);
  let target = "";
  let depth = 0;
  let inData = false;

  const inTarget: State = (code) => {
    if (code === null || target.length > LONGEST_TARGET) return nok(code);
    const closes = code === CLOSING && depth === 0;
    const breaks = markdownLineEnding(code);
    if (inData && (closes || breaks)) effects.exit("data");
    if (closes) return finish(code);
    target += code < 0 ? " " : String.fromCharCode(code);
    depth += code === OPENING ? 1 : code === CLOSING ? -1 : 0;
    if (breaks) consumeAs(effects, "lineEnding", code);
    else {
      if (!inData) effects.enter("data");
      effects.consume(code);
    }
    inData = !breaks;
    return inTarget;
  };
  const finish: State = (code) => {
    if (!TARGET.test(target)) return nok(code);
    effects.exit("resourceDestinationString");
    consumeAs(effects, "resourceMarker", code);
    effects.exit("resource");
    starts.pop();
    return ok;
  };
  const beforeTarget: State = (code) => {
    if (code !== AT) return nok(code);
    effects.enter("resourceDestinationString");
    return inTarget(code);
  };
  const afterLabel: State = (code) => {
    if (code !== OPENING) return nok(code);
    effects.enter("resource");
    consumeAs(effects, "resourceMarker", code);
    return beforeTarget;
  };
  return (code) => {
    if (start?.type !== "labelLink" || start._inactive) return nok(code);
    effects.enter("labelEnd");
    consumeAs(effects, "labelMarker", code);
    effects.exit("labelEnd");
    return afterLabel;
  };
};

/** `[a](@ref foo bar)`, `[a](@id x)` and `[a](@extref …)`. CommonMark allows no space in a destination. */
export const referenceLinkTokens: Extension = {
  text: { 93: { ...labelEnd, name: "referenceLinkEnd", tokenize } },
};
