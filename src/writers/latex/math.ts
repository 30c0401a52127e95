import { escapeCharacter } from "./escape.js";
import { DISPLAY_ENVIRONMENTS, INNER_ENVIRONMENTS, isMathCommand, RESPELLED } from "./math-commands.js";
import { type Macro, RefusedFormula, TokenStream } from "./math-tokens.js";

const SAFE_SYMBOL = /^\\[\\,;:! {}|_#$%&>'"`^~=./-]$/;
// What the maths font sets itself. Other characters go through the text fonts, which mark a missing one.
const MATHEMATICAL =
  /[ -~°±×÷¬·Α-ω\u03d0-\u03f5′″‴…\u2070-\u2149\u2190-\u22ff□■◊\u27e6-\u27eb\u{1d400}-\u{1d7ff}]/u;
const TOKENS_PER_LINE = 500;

/** Rebuilds a formula token by token, so that nothing reaches TeX unchecked. */
class FormulaWriter {
  /** What is open: `{` or an environment's name. */
  readonly #open: string[] = [];
  /** The formula brings its own display environment. */
  isDisplay = false;
  /** It has `\\` or `&` outside any environment. */
  hasRows = false;
  hasColumns = false;

  constructor(
    private readonly tokens: TokenStream,
    private readonly mayBeDisplay: boolean,
  ) {}

  write(): string {
    const pieces: string[] = [];
    for (let token = this.tokens.next(); token !== undefined; token = this.tokens.next()) {
      if (token === " " && (pieces.length === 0 || pieces.at(-1)?.endsWith(" "))) continue;
      const piece = token.startsWith("\\")
        ? this.#command(token, pieces.length === 0)
        : this.#character(token);
      // With ^^ TeX spells any character, the backslash too.
      if (piece.startsWith("^") && pieces.at(-1)?.endsWith("^")) throw new RefusedFormula("has ^^");
      if (piece !== "") pieces.push(piece);
    }
    const unclosed = this.#open.pop();
    if (unclosed)
      throw new RefusedFormula(
        `has a ${unclosed === "{" ? "{" : `\\begin{${unclosed}}`} that is never closed`,
      );
    return pieces.map((piece, at) => (at % TOKENS_PER_LINE === 0 && at > 0 ? `%\n${piece}` : piece)).join("");
  }

  #character(token: string): string {
    if (token === "{") this.#open.push(token);
    if (token === "}" && this.#open.pop() !== "{") throw new RefusedFormula("has a } that closes nothing");
    if (token === "#" || (token === "$" && !this.#open.includes("{")))
      throw new RefusedFormula(`has a bare ${token}`);
    if (token === "&" && this.#open.length === 0) this.hasColumns = true;
    if (MATHEMATICAL.test(token)) return token;
    const escaped = escapeCharacter(token);
    return escaped && `\\text{${escaped}}`;
  }

  #command(token: string, isFirst: boolean): string {
    const name = token.slice(1);
    if (name === "\\" && this.#open.length === 0) this.hasRows = true;
    if (SAFE_SYMBOL.test(token)) return token;
    if (name === "begin") return this.#begin(isFirst);
    if (name === "end") return this.#end();
    const respelled = RESPELLED.get(name);
    if (respelled) return `${respelled} `;
    if (!/^[a-zA-Z]+$/.test(name) || !isMathCommand(name))
      throw new RefusedFormula(`uses ${token}, which is not a known mathematical command`);
    const hex = /^(text)?color(box)?$/.test(name) ? this.tokens.hexColour() : undefined;
    return hex ? `${token}[HTML]{${hex}}` : `${token} `;
  }

  /** `\begin{x}` runs the command `\x`, so the name is checked, and braces keep a macro from taking it apart. */
  #begin(isFirst: boolean): string {
    const name = this.tokens.argument().join("");
    this.#open.push(name);
    if (INNER_ENVIRONMENTS.has(name)) return `{\\begin{${name}}`;
    if (!DISPLAY_ENVIRONMENTS.has(name)) throw new RefusedFormula(`uses the unknown environment "${name}"`);
    if (!isFirst || !this.mayBeDisplay)
      throw new RefusedFormula(`has \\begin{${name}}, which can only start a displayed formula`);
    this.isDisplay = true;
    return `\\begin{${name}}`;
  }

  #end(): string {
    const name = this.tokens.argument().join("");
    if (name === "{" || this.#open.pop() !== name)
      throw new RefusedFormula(`has an \\end{${name}} that closes nothing`);
    if (INNER_ENVIRONMENTS.has(name)) return `\\end{${name}}}`;
    if (this.tokens.peek() !== undefined) throw new RefusedFormula(`goes on after \\end{${name}}`);
    return `\\end{${name}}`;
  }
}

/** Throws `RefusedFormula`. Definitions are added to `macros`, for later formulas. */
export function typesetFormula(formula: string, display: boolean, macros: Map<string, Macro>): string {
  const writer = new FormulaWriter(new TokenStream(formula, macros), display);
  const tex = writer.write();
  if (tex === "" || writer.isDisplay) return tex;
  const rows = writer.hasColumns ? "aligned" : writer.hasRows ? "gathered" : undefined;
  const body = rows ? `\\begin{${rows}}{}${tex}\\end{${rows}}` : tex;
  if (!display) return `\\(${body}\\)`;
  // A numbered formula cannot be put in the box that shrinks a wide one.
  return /\\tag |\\begin\{split\}/.test(tex) ? `\\[${body}\\]` : `\\DMformula{${body}}`;
}
