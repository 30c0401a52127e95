const SECRET_NAME =
  /SECRET|TOKEN|PASS(WORD|WD|PHRASE|$|_)|CREDENTIAL|PRIVATE|COOKIE|(^|_)(API)?KEYS?($|_)|(^|_)(AUTH|DSN|PAT)$/i;
const PASSWORD_IN_URL = /:\/\/[^\s/:@]*:([^\s/@]+)@/;
/** Long, in one piece, and of letters in both cases mixed with digits, as generated keys are. */
const GENERATED = /^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])[\w+=-][\w+/=-]{23,}$/;
/** A runner's own variables, whose names of branches and repositories can look generated. */
const PUBLIC_NAME = /^(GITHUB|RUNNER)_/;
/** Stands for the name of a token that no variable holds. */
const OWN_TOKEN = "TOKEN";
// Anything shorter would be found in ordinary text.
const SHORTEST = 6;

function secretParts(name: string, value: string): string[] {
  const password = PASSWORD_IN_URL.exec(value)?.[1];
  if (password !== undefined) return [value, password];
  const looksGenerated = GENERATED.test(value) && !PUBLIC_NAME.test(name);
  // A variable such as TOKEN_FILE only says where a secret is.
  if (/_(FILE|PATH|DIR)$/i.test(name) || !(SECRET_NAME.test(name) || looksGenerated)) return [];
  // Where a value is printed as a literal, its lines stand apart and its quotes are escaped.
  return [value, JSON.stringify(value).slice(1, -1), ...value.split(/\r?\n/).map((line) => line.trim())];
}

/** The values of an environment that look like secrets, by their names or their form. */
export class Secrets {
  readonly #parts: { name: string; text: string }[];

  /** `tokens` are secret whatever they look like. */
  constructor(env: Readonly<Record<string, string>>, tokens: readonly string[] = []) {
    this.#parts = [...Object.entries(env), ...tokens.map((token) => [OWN_TOKEN, token] as const)]
      .flatMap(([name, value]) => secretParts(name, value).map((text) => ({ name, text })))
      .filter(({ text }) => text.length >= SHORTEST)
      .sort((a, b) => b.text.length - a.text.length);
  }

  get names(): string[] {
    return [...new Set(this.#parts.map(({ name }) => name))];
  }

  /** Says which secret the text holds, if any. */
  foundIn(text: string): string | undefined {
    const name = this.#parts.find((part) => text.includes(part.text))?.name;
    if (name === undefined) return undefined;
    return name === OWN_TOKEN ? "a token" : `the value of the environment variable ${name}`;
  }

  /** A copy of plain data in which each secret is replaced by the name of its variable. */
  conceal<Value>(value: Value): Value {
    if (this.#parts.length === 0 || value === undefined) return value;
    const inText = (text: string): string =>
      this.#parts.reduce((rest, part) => rest.replaceAll(part.text, () => `<value of ${part.name}>`), text);
    return JSON.parse(JSON.stringify(value), (_key, each) =>
      typeof each === "string" ? inText(each) : each,
    );
  }
}
