/** Why a formula is not given to TeX. The message completes "the formula …". */
export class RefusedFormula extends Error {}

export interface Macro {
  parameters: number;
  body: string[];
}

const MOST_EXPANDED_TOKENS = 100_000;
const DEFINERS = /^\\(newcommand|renewcommand|providecommand|def|gdef|DeclareMathOperator)$/;

/** Commands and single characters, with comments left out and each run of white space as one space. */
function tokenize(formula: string): string[] {
  const tokens = formula.match(/\\[a-zA-Z]+|\\[\s\S]|%[^\r\n]*|\s+|[\s\S]/gu) ?? [];
  return tokens.filter((token) => !token.startsWith("%")).map((token) => token.replace(/\s+/, " "));
}

/** As KaTeX takes its macros: each has as many parameters as its text uses. */
export function readMacros(written: Readonly<Record<string, string>>): Map<string, Macro> {
  const macroOf = (text: string): Macro => ({
    parameters: [1, 2, 3, 4, 5, 6, 7, 8, 9].findLast((number) => text.includes(`#${number}`)) ?? 0,
    body: tokenize(text),
  });
  return new Map(Object.entries(written).map(([name, text]) => [name, macroOf(text)]));
}

export class TokenStream {
  /** In reverse, so that an expansion can be put back in front. */
  readonly #rest: string[];
  #expanded = 0;

  /** Macros are expanded here, so that TeX is given no definitions and every command can be checked. */
  constructor(
    formula: string,
    private readonly macros: Map<string, Macro>,
  ) {
    this.#rest = tokenize(formula).reverse();
  }

  next(): string | undefined {
    for (let token = this.#rest.pop(); token !== undefined; token = this.#rest.pop()) {
      const macro = this.macros.get(token);
      if (DEFINERS.test(token)) this.#define(token);
      else if (macro) this.#expand(macro);
      else return token;
    }
    return undefined;
  }

  /** The next token that is not a space, which stays in the stream. */
  peek(): string | undefined {
    while (this.#rest.at(-1) === " ") this.#rest.pop();
    return this.#rest.at(-1);
  }

  /** One token, or those between a pair of braces. */
  argument(): string[] {
    const isGroup = this.peek() === "{";
    const tokens = this.#rest.splice(-1);
    for (let depth = isGroup ? 1 : 0; depth > 0; ) {
      const token = this.#rest.pop();
      if (token === undefined) throw new RefusedFormula("has a { that is never closed");
      depth += token === "{" ? 1 : token === "}" ? -1 : 0;
      tokens.push(token);
    }
    return isGroup ? tokens.slice(1, -1) : tokens;
  }

  /** Takes an argument such as `{#c00}`, which KaTeX accepts as a colour, and gives its six digits. */
  hexColour(): string | undefined {
    if (this.peek() !== "{" || this.#rest.at(-2) !== "#") return undefined;
    const written = this.argument().join("");
    if (!/^#([\da-f]{3}){1,2}$/i.test(written)) throw new RefusedFormula(`has the unknown colour ${written}`);
    return (written.length === 4 ? written.replace(/\w/g, "$&$&") : written).slice(1).toUpperCase();
  }

  #define(definer: string): void {
    const star = this.peek() === "*" ? this.argument() : [];
    const name = this.argument().join("").trim();
    let signature = "";
    while (this.peek() !== "{" && this.peek() !== undefined) signature += this.#rest.pop();
    if (!/^\\[a-zA-Z]+$/.test(name) || !/^(\[\d\]|(#\d)*)$/.test(signature))
      throw new RefusedFormula(
        `has a ${definer} with optional or delimited parameters, or no command's name`,
      );
    const body = this.argument();
    const isOperator = definer === "\\DeclareMathOperator";
    this.macros.set(name, {
      parameters: Number(signature.match(/\d/g)?.at(-1) ?? 0),
      body: isOperator ? ["\\operatorname", ...star, "{", ...body, "}"] : body,
    });
  }

  #expand({ parameters, body }: Macro): void {
    const values = Array.from({ length: parameters }, () => this.argument());
    for (let at = body.length - 1; at >= 0; at--) {
      const value = body[at - 1] === "#" ? values[Number(body[at]) - 1] : undefined;
      const tokens = value ? value.toReversed() : body.slice(at, at + 1);
      if (value) at--;
      for (const token of tokens) this.#rest.push(token);
      this.#expanded += tokens.length;
      if (this.#expanded > MOST_EXPANDED_TOKENS)
        throw new RefusedFormula("has macros that expand without end");
    }
  }
}
