const TOKEN = /\\.?|\$?\(\(?|\$['{]|<<<|<<-?|&&|\|[|&]?|[\w.,:/=+%@~*?!-]+|\s+|./y;
const HERE_WORD = /\s*((?:'[^']*'|"[^"]*"|\\.|[^\s;&|<>()'"\\])+)/y;

const KEYWORDS = new Map([
  ["if", "fi"],
  ["case", "esac"],
  ["for", "done"],
  ["select", "done"],
  ["while", "done"],
  ["until", "done"],
  ["{", "}"],
]);
/** A command may start after an operator, and after these keywords. */
const OPERATOR = /^([;&|()`]|&&|\|[|&]|\$\()$/;
const BEFORE_COMMAND = /^([{!]|if|then|elif|else|while|until|do|time)$/;

/**
 * Follows a command line by line, far enough to know whether the shell would ask for more. That tells a
 * continuation from output that starts with `> `.
 */
export class CommandReader {
  /** What ends each open quote, bracket or compound command. A `$` before it marks an expansion. */
  readonly #open: string[] = [];
  readonly #hereDocuments: { word: string; tabs: boolean }[] = [];
  #dangling = false;
  #atCommand = true;

  get incomplete(): boolean {
    return this.#open.length > 0 || this.needsNoPrompt;
  }

  /** The next line is input beyond doubt, so people leave out its `> `. */
  get needsNoPrompt(): boolean {
    return this.#dangling || this.inHereDocument;
  }

  get inHereDocument(): boolean {
    return this.#hereDocuments.length > 0 && !this.#dangling;
  }

  read(line: string): void {
    const [here] = this.#hereDocuments;
    if (here && this.inHereDocument) {
      if ((here.tabs ? line.replace(/^\t+/, "") : line) === here.word) this.#hereDocuments.shift();
      return;
    }
    let last = "";
    for (let at = 0; at < line.length; ) {
      const next = this.#readToken(line, at);
      if (next > at && line.slice(at, next).trim() !== "") last = line.slice(at, next);
      at = next > at ? next : line.length;
    }
    const joined = last === "\\" && line.endsWith("\\");
    const quoted = /['"]/.test(this.#open.at(-1) ?? "");
    this.#dangling = joined || (!quoted && this.#hereDocuments.length === 0 && /^(&&|\|[|&]?)$/.test(last));
    if (!joined && !quoted) this.#atCommand = true;
  }

  /** Returns the end of the token, or its start if it begins a comment. */
  #readToken(line: string, at: number): number {
    const inner = this.#open.at(-1);
    if (inner === "'") {
      const close = line.indexOf("'", at);
      if (close >= 0) this.#open.pop();
      return close < 0 ? at : close + 1;
    }
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(line)?.[0] ?? line.charAt(at);
    const end = at + token.length;
    if (inner === "$'") {
      if (token === "'" || token === "$'") this.#open.pop();
    } else if (inner === '"' || inner === "$}") this.#readQuoted(token, inner);
    else if (token === "#" && /^$|[\s;&|(]/.test(line.charAt(at - 1))) return at;
    else if (/^<<-?$/.test(token) && inner !== "))") return this.#readHereWord(line, end, token === "<<-");
    else if (token.trim() !== "") this.#readUnquoted(token, line.slice(end, end + 1), line.charAt(at - 1));
    return end;
  }

  #readQuoted(token: string, inner: string): void {
    const inDoubleQuotes = inner === '"' || this.#open.at(-2) === '"';
    if (token === inner.at(-1)) this.#open.pop();
    else if (token.endsWith("'") ? !inDoubleQuotes : /^["`$]/.test(token)) this.#openExpansion(token);
  }

  #openExpansion(token: string): void {
    if (token.endsWith("((")) this.#open.push("$)", "))");
    else if (token.endsWith("(")) this.#open.push(token.replace("(", ")"));
    else if (token === "${") this.#open.push("$}");
    else if (/^(\$?'|["`])$/.test(token)) this.#open.push(token);
    if (token === "$(" || token === "`") this.#atCommand = true;
  }

  #readUnquoted(token: string, after: string, before: string): void {
    const inner = this.#open.at(-1);
    const isWord = /^$|[\s;&|()<>]/.test(after);
    // The brace of `function name {` follows a name.
    const isKeyword = isWord && (this.#atCommand || (token === "{" && after === "" && before === " "));
    const closer = isKeyword ? KEYWORDS.get(token) : undefined;
    const closes = token === ")" ? inner?.endsWith(")") : token === inner && (isKeyword || token === "`");
    if (closer) this.#open.push(closer);
    else if (closes) this.#open.pop();
    else if (!token.startsWith("\\")) this.#openExpansion(token);
    const endsSubstitution = closes && (inner === "$)" || inner === "`");
    this.#atCommand =
      !endsSubstitution && (OPERATOR.test(token) || (isKeyword && BEFORE_COMMAND.test(token)));
  }

  #readHereWord(line: string, at: number, tabs: boolean): number {
    HERE_WORD.lastIndex = at;
    const [whole = "", word] = HERE_WORD.exec(line) ?? [];
    if (word) this.#hereDocuments.push({ word: word.replace(/['"\\]/g, ""), tabs });
    return at + whole.length;
  }
}
