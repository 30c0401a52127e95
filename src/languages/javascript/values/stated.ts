// Tells whether a comment that has no `=>` states a value. In doubt it does not.
import { DATE_AT_START } from "./dates.js";
import { type Expectation, expressionIn, isErrorText, readValue, type Setting } from "./expectation.js";
import { isType, makesVague } from "./prose.js";
import { joinStrings, type Token, tokensOf } from "./tokens.js";
import { withoutRemarks } from "./tree.js";

const SCALAR =
  /^(?:\d{4}-\d\d-\d\dT[\d:.]+Z|Invalid Date|<Buffer[ \da-f]*>|true|false|null|undefined|NaN|[-+]?(?:Infinity|0[box][\da-fA-F_]+n?|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?n?(?:\.\.\.|…)?))(?![\w%]|[-.,:/]\d|-\w)/;
const TYPE_NAME = /^(string|number|boolean|bigint|symbol|object|function)$/;
const CLASS = /^(?:new )?(?!O\()[A-Z][\w$]*(?:\.[\w$]+)*(?=\(| ?[[{])/;
/** The only words that follow each other in what Node prints. */
const NODE_WORDS =
  /^(new|class|extends|empty|more|items?|null|prototype|Invalid|Iterator|async|\d+|[A-Z][a-z]{2})$/;

const IS_CONDITIONAL = /^[,\s(]*(?:if|when|unless|after|once|until|otherwise|depending|assuming|for each)\b/i;
const IS_LATER = /^after [\w. ]{1,30}[:,] (?:it )?(?:prints|logs|outputs)\b/i;
const IS_REMARK =
  /^[.;,!。]?\s*$|^[.;,]?\s*(?:[(（]|\[!code |\/[/*]|[—–←]|<-|\p{Extended_Pictographic}|[✓✗])|^\s+(?:--?|#)\s+\D|^[,;:]?\s+(?:because|since|as|due to|without)\s|^[,;]\s+(?!and |then |true|false|null|undefined)\p{L}|^\s+(?:to (?:the )?console|(?:and|then) returns?|(?:will be|is) (?:logged|printed))\b|^\s*[을를を]\s*(?:반환|返)/u;

/** The end of the brackets that open at `from`, and of any pair that follows, as in `Map(1) { … }`. */
function endOfBrackets(tokens: readonly Token[], from: number): number | undefined {
  const outer = tokens.filter(({ start, depth }) => start >= from && depth <= 0);
  if (!/^[[{(]$/.test(outer[0]?.text ?? "") || !outer[1]) return undefined;
  const goesOn = outer[0]?.text !== "{" && /^[[{]$/.test(outer[2]?.text ?? "");
  return (goesOn ? outer[3] : outer[1])?.end;
}

/** How much of the text is a value; 0 if it starts with none. */
function valueLength(text: string): number {
  const scalar = (DATE_AT_START.exec(text) ?? SCALAR.exec(text))?.[0];
  if (scalar) return scalar.length;
  const tokens = joinStrings(tokensOf(withoutRemarks(text)));
  const [first] = tokens;
  if (first?.kind === "string" || first?.kind === "regex") return first.end;
  const name = CLASS.exec(text)?.[0] ?? "";
  const end = (name || /^[[{]/.test(text)) && endOfBrackets(tokens, name.length);
  if (!end) return 0;
  const hasSentence = tokens.some(({ kind, text: word, end: at }, index) => {
    const next = tokens[index + 1];
    return (
      at < end &&
      kind === "word" &&
      next?.kind === "word" &&
      ![word, next.text].some((each) => NODE_WORDS.test(each))
    );
  });
  return hasSentence && !/Error: /.test(text) && !expressionIn(text.slice(0, end)).expression ? 0 : end;
}

/**
 * What a comment states, or undefined if it is a remark. With `labelled`, the words before the text say that it is
 * about a result, so more counts as one.
 */
export function readStated(text: string, setting: Setting, labelled: boolean): Expectation | undefined {
  const whole = text.trimEnd();
  if (setting.asksType && TYPE_NAME.test(whole)) return readValue(whole, setting);
  const value = whole.slice(0, valueLength(whole));
  const remark = whole.slice(value.length);
  const stated = { whole, value, formal: true };
  if (value !== "") {
    const tokens = tokensOf(withoutRemarks(value));
    if (makesVague(remark) || IS_CONDITIONAL.test(remark) || isType(tokens))
      return labelled ? { ...stated, kind: "prose" } : undefined;
    // No value shows the code of a function that it holds.
    if (
      tokens.some(
        ({ text }, at) => text === "=>" && tokens[at - 1]?.text === ")" && tokens[0]?.text !== "Map",
      )
    )
      return { ...stated, kind: "prose" };
    const isCount = /^\d+$/.test(value) && remark.startsWith(".") && !labelled;
    const isDelimited = /[\]})'"]$/.test(value) || /^(true|false|null|undefined)$/.test(value);
    const goesOn = /^(?:\.\s+|\s*)\p{L}/u.test(remark) && !/^\s+(and|then)\s/.test(remark) && !setting.prints;
    const isSentence = labelled && goesOn && (isDelimited || /^\.|^[^\s -~]/.test(remark));
    const saysWhen =
      labelled && /^['"]/.test(value) && /^ (?:immediately|right away|at once|again|first)\.?$/.test(remark);
    if ((IS_REMARK.test(remark) && !isCount) || isSentence || saysWhen)
      return { ...stated, ...expressionIn(value), kind: "value" };
  }
  if (
    !(labelled || setting.prints || (isErrorText(whole) && whole !== "Error")) ||
    !/[\p{L}\p{N}]/u.test(whole)
  )
    return undefined;
  const read = readValue(whole, setting);
  if (IS_LATER.test(whole)) return { ...read, kind: "prose" };
  if (read.kind === "prose") return labelled || /^e\.g\.,? [-\d'"[{]/.test(whole) ? read : undefined;
  // What is no value may be the text of one, or a remark. Only the run can tell.
  const asText = read.formal ? { value: whole, formal: false, expression: undefined, literal: false } : {};
  return { ...read, ...asText, doubtful: true };
}
