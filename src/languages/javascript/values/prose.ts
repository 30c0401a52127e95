// Tells a description of a result from the result. In doubt it is a result, so that a stale one is found.

import type { Observation } from "../steps.js";
import { isBareWord } from "./leaves.js";
import type { Token } from "./tokens.js";
import { type Item, partsOf, visitLists } from "./tree.js";

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|")})`;

const REPORTING = anyOf("logs prints outputs displays shows");
const VERBS = anyOf(`logs prints outputs displays shows returns resolves gives yields creates calls invokes
  allows adds removes does emits fires runs sets starts stops waits writes will would should may might depends`);
const DETERMINERS = anyOf("a an the some any another your our its this that these each either also same no");
const FUNCTION_WORDS = anyOf(`a an the of for is are was if when with between then after before or in on to
  from by as that which not`);
const VAGUE = anyOf(
  `random randomly e\\.g\\. for\\ example such\\ as something whatever vary varies approx
  approximately roughly etc\\. example(?=[),]) possibly`.replaceAll("\\ ", "\\s"),
);
/** "For example" and "random", as translated docs say them. */
const VAGUE_TRANSLATED =
  "(?<![\\p{L}])(?:예시?|例(?:如|えば)?|示例)(?![\\p{L}])|무작위|랜덤|ランダム|随机|隨機|например";
/** Scripts in which a sentence may have no space. */
export const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

const IS_VAGUE = new RegExp(`(?<!\\w)${VAGUE}(?!\\w)|${VAGUE_TRANSLATED}`, "iu");
const REPORTS = new RegExp(`^${REPORTING}:?\\s`, "i");
const OPENS_WITH_ARTICLE = /^(?:an?|the|some) [a-z]/;
const DESCRIBES = new RegExp(`^(?:${VERBS}\\b|${DETERMINERS} (?![A-Z]\\w+$)\\S|(?:An?|The) [a-z])`);
const LEADS_WITH_VERB = new RegExp(`^${VERBS}\\s`, "i");
const HAS_FUNCTION_WORD = new RegExp(`\\s${FUNCTION_WORDS}\\s`);
const TYPE_NAME = /^(?:string|number|boolean|bigint|symbol|object|void|any|unknown|never)$/;

/** A text without quotes or brackets. After `console.log` that is the usual form of output, so less counts. */
export function describes(text: string, printed: boolean): boolean {
  if (REPORTS.test(text) || IS_VAGUE.test(text) || OPENS_WITH_ARTICLE.test(text)) return true;
  if (printed) return false;
  const isLowerCaseSentence = /^[a-z]/.test(text) && HAS_FUNCTION_WORD.test(text);
  return (
    isLowerCaseSentence ||
    DESCRIBES.test(text) ||
    LEADS_WITH_VERB.test(text) ||
    /`|^(nothing|none|\([a-z ]+\))$/.test(text)
  );
}

/** Whether words join the values of a text, in English or in a script that no program is written in. */
export function isSentence(text: string): boolean {
  const words = text.replace(/(['"]).*?\1/g, "0");
  return HAS_FUNCTION_WORD.test(words) || UNSPACED_SCRIPT.test(words) || /\p{sc=Hangul}/u.test(words);
}

/** `function` or `identity` after a function: a word that is no value in the example. */
export const describesFunction = (text: string, { printed = "", compared }: Observation): boolean =>
  /^\[(\w*Function|class)\b/.test(printed) && /^[a-z][\w-]*$/.test(text) && compared === undefined;

/** `[Bass, Trout]` after a list of objects: words that stand for them, and are no variables of the example. */
export const namesObjects = (text: string, { printed = "", compared }: Observation): boolean =>
  compared === undefined &&
  /^\[\s*(?:\w+ )?\{/.test(printed) &&
  /^\[\s*[A-Za-z_]\w*(?:,\s*[A-Za-z_]\w*)*\s*\]$/.test(text);

/** A remark that makes the value before it one of several: `0 or 1`, `4 (random)`. */
export const makesVague = (remark: string): boolean =>
  /^,?\s*(?:or|to)\s+(?:['"\d[{-]|(?:true|false|null|undefined)\b)/.test(remark) || IS_VAGUE.test(remark);

/** `string[]`, `Promise<Box>`, `{ id: number }`, `"a" | "b"`. */
export function isType(tokens: readonly Token[]): boolean {
  const [first, second, third] = tokens;
  if (/^[A-Z]/.test(first?.text ?? "") && second?.start === first?.end) {
    if (
      second?.text === "<" ||
      (second?.text === "[" && third?.text === "]" && !/Array$/.test(first?.text ?? ""))
    )
      return true;
  }
  return tokens.some(({ text, depth }, at) => {
    const [previous, next] = [tokens[at - 1], tokens[at + 1]];
    if (text === ";") return depth === 1 && first?.text === "{" && tokens[2]?.text === ":";
    if (text === "|") return depth === 0 && first?.kind === "string";
    const standsAlone =
      /^(|[[<:,|]|=>)$/.test(previous?.text ?? "") && /^(|[[\]}>,;|])$/.test(next?.text ?? "");
    const namesFunction = /^(Async)?Function$/.test(tokens[at - 2]?.text ?? "");
    return TYPE_NAME.test(text) && standsAlone && !namesFunction && (depth > 0 || at === 0);
  });
}

/** The items of a value that start with a word, as in `{ lid, size }` or `[marlin, salmon (large)]`. */
export function countWordItems(value: string): number {
  let count = 0;
  visitLists(partsOf(value) ?? [], (parts) => {
    for (const { text, items = [] } of parts) {
      const isWord = ({ key, value: [first] }: Item): boolean =>
        /^[a-z]/.test(first?.text ?? "") &&
        isBareWord(first?.text ?? "") &&
        !/^(new|class)$/.test(first?.text ?? "") &&
        !/Function$|Error$/.test(key ?? "");
      if (text !== "(") count += items.filter(isWord).length;
    }
  });
  return count;
}
