// Julia's regular expressions are PCRE's, with Unicode classes. Ours are JavaScript's, in its Unicode mode.

/** What stands within brackets for each class. */
const UNICODE: Record<string, string> = {
  d: "\\p{Nd}",
  w: "\\p{L}\\p{N}\\p{Mn}\\p{Pc}",
  alnum: "\\p{L}\\p{N}",
  alpha: "\\p{L}",
  lower: "\\p{Ll}",
  upper: "\\p{Lu}",
  punct: "\\p{P}$+<=>^`|~",
};
const ASCII: Record<string, string> = {
  d: "\\d",
  w: "\\w",
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  lower: "a-z",
  upper: "A-Z",
  punct: "!-/:-@\\[-`{-~",
};
const EITHER: Record<string, string> = { blank: " \\t", space: "\\s", xdigit: "0-9a-fA-F", h: " \\t" };
const POSIX_ALIASES: Record<string, string> = { digit: "d", word: "w" };
const CONTROLS: Record<string, string> = { a: "\\x07", e: "\\x1b" };

const ESCAPE = String.raw`\\Q[^]*?(?:\\E|$)|\\[xpP]\{[^}]{1,40}\}|\\k<\w{1,40}>|\\[pP][A-Z]|\\[^]`;
const IN_BRACKETS = String.raw`\[:\^?[a-z]{1,6}:\]|${ESCAPE}|[^\]\\]`;
const BRACKETS = String.raw`\[\^?\]?(?:\[:\^?[a-z]{1,6}:\]|\\[^]|[^\]\\]){0,1000}\]`;
const OPENING = String.raw`\(\?(?:P?<\w{1,40}>|<[=!]|[^])|\(\*`;
const REPEAT = String.raw`(?:[*+?]|\{\d{1,9}(?:,\d{0,9})?\})[+?]?`;
const TOKEN = new RegExp(`${ESCAPE}|${BRACKETS}|${OPENING}|(${REPEAT})|[^]`, "gu");

/** JavaScript has nothing that means the same. */
class Untranslatable extends Error {}

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** An escape that means the same within brackets and outside them. */
function plainEscape(token: string): string {
  const [letter = "", rest] = [[...token][1], token.slice(2)];
  if (letter === "Q") return literally(rest.replace(/\\E$/, ""));
  if (letter === "x" && rest) return `\\u${rest}`;
  if (/[pP]/.test(letter)) {
    const name = rest.replace(/[{}]/g, "");
    return `\\${letter}{${/^[A-Z][a-z]{2,}$/.test(name) && name !== "Any" ? "Script=" : ""}${name}}`;
  }
  if (!/[A-Za-z\d]/.test(letter)) return literally(letter);
  // The capitals at the start are spellings that `compileFilter` knows.
  if (!/[AZzRaefnrtsSxuck\d]/.test(letter)) throw new Untranslatable();
  return CONTROLS[letter] ?? token;
}

class Translator {
  readonly #classes: Record<string, string>;

  constructor(private readonly isAscii: boolean) {
    this.#classes = { ...EITHER, ...(isAscii ? ASCII : UNICODE) };
  }

  token(token: string, isRepeat: boolean): string {
    if (isRepeat ? /.\+$/.test(token) : /^\((\*|\?[^:=!<]$)/.test(token)) throw new Untranslatable();
    if (token.startsWith("[") && token.length > 1) return this.#brackets(token);
    if (token.startsWith("\\") && token.length > 1) return this.#escape(token);
    return /^[{}\]]$/.test(token) ? `\\${token}` : token;
  }

  #escape(token: string): string {
    const letter = token.slice(1);
    if (this.isAscii && /^[dwb]$/i.test(letter)) return token;
    if (/^d$/i.test(letter)) return letter === "d" ? "\\p{Nd}" : "\\P{Nd}";
    if (/^[wh]$/i.test(letter))
      return `[${/[A-Z]/.test(letter) ? "^" : ""}${this.#classes[letter.toLowerCase()]}]`;
    if (letter === "N") return "[^\\n]";
    if (!/^b$/i.test(letter)) return plainEscape(token);
    const word = `[${this.#classes.w}]`;
    const [same, other] = letter === "b" ? ["!", "="] : ["=", "!"];
    return `(?:(?<=${word})(?${same}${word})|(?<!${word})(?${other}${word}))`;
  }

  #brackets(token: string): string {
    const isNegated = token.startsWith("[^");
    const parts = token.slice(isNegated ? 2 : 1, -1).match(new RegExp(`^\\]|${IN_BRACKETS}`, "gu")) ?? [];
    const isClass = (part = ""): boolean => /^(\\[dwshp]|\[:)/i.test(part);
    const inner = parts.map((part, at) => {
      if (part === "\\-" || (part === "-" && (isClass(parts[at - 1]) || isClass(parts[at + 1]))))
        return "\\-";
      if (part.startsWith("\\Q")) return plainEscape(part).replaceAll("-", "\\-");
      if (part === "\\D") return this.isAscii ? part : "\\P{Nd}";
      // No class of JavaScript's can stand for what is not a Unicode word, so `\W` is taken in ASCII.
      if (part === "\\W" || part === "\\b") return part;
      const name = /^\\([dwh])$|^\[:(.+):\]$/.exec(part)?.slice(1).join("");
      if (name === undefined)
        return part.startsWith("\\") ? plainEscape(part) : part.replace(/[[\]]/, "\\$&");
      const key = Object.hasOwn(POSIX_ALIASES, name) ? `${POSIX_ALIASES[name]}` : name;
      if (!Object.hasOwn(this.#classes, key)) throw new Untranslatable();
      return this.#classes[key];
    });
    return `[${isNegated ? "^" : ""}${inner.join("")}]`;
  }
}

/** A pattern as the configuration spells it; undefined if JavaScript has no equal. `suffix` has the literal's flags. */
export function translatePcre(written: string, suffix: string): string | undefined {
  const [opening = "", inline = ""] = /^\(\?([imsx]+)\)/.exec(written) ?? [];
  const flags = [...new Set(suffix + inline)].join("");
  const translator = new Translator(flags.includes("a"));
  let [source, inComment] = ["", false];
  try {
    for (const [token, repeat] of written.slice(opening.length).matchAll(TOKEN)) {
      const isLayout = flags.includes("x") && (inComment || /^[\s#]$/.test(token));
      if (!isLayout) source += translator.token(token, repeat !== undefined);
      else inComment = (inComment || token === "#") && !token.includes("\n");
    }
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
  const kept = flags.replace(/[^ims]/g, "");
  return kept ? `(?${kept})${source}` : source;
}
