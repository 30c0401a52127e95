// Whether an example fails only because an earlier one did. This goes by names alone, so that it suits any language.
import type { PlannedStep, Session } from "./sessions.js";

const NAME = /(?<![\p{L}\p{N}_$.])[\p{L}_$][\p{L}\p{N}_$]*/gu;
/** What stands left of `=` or `:=` at the start of a statement. A bracket there would make it a call or an index. */
const TARGETS = /(?:^|;)[ \t]*([\p{L}\p{N}_$,:*{} \t]{1,200}?)\s?:?=(?![=>])/gmu;
const DECLARING_WORDS = ["const", "let", "var", "local", "global", "export"];
/** A module that is held in a variable. A failed call of one of its functions leaves it as it was. */
const IMPORT = /^.*=\s*(await\s+)?(require|import)\s*\(.*$/gm;

const namesIn = (code: string): string[] => code.match(NAME) ?? [];

const assignedIn = (code: string): string[] =>
  Array.from(code.matchAll(TARGETS), ([, targets = ""]) => namesIn(targets))
    .flat()
    .filter((name) => !DECLARING_WORDS.includes(name));

interface Variables {
  all: ReadonlySet<string>;
  changeable: ReadonlySet<string>;
}

function variablesIn(sessions: readonly Session[]): Variables {
  const codes = sessions.flatMap(({ steps }) => steps.map(({ code }) => code));
  return {
    all: new Set(codes.flatMap(assignedIn)),
    changeable: new Set(codes.flatMap((code) => assignedIn(code.replace(IMPORT, "")))),
  };
}

/** The steps of one namespace that ended in an error or did not run. */
export class EarlierFailures {
  readonly #mentioned = new Set<string>();
  readonly #spoiled = new Set<string>();

  private constructor(private readonly variables: () => Variables) {}

  /** For the sessions of one file. */
  static in(sessions: readonly Session[]): EarlierFailures {
    let variables: Variables | undefined;
    return new EarlierFailures(() => {
      variables ??= variablesIn(sessions);
      return variables;
    });
  }

  /** For another namespace of the same file. */
  anew(): EarlierFailures {
    return new EarlierFailures(this.variables);
  }

  isAssignedAnywhere(name: string): boolean {
    return this.variables().all.has(name);
  }

  add({ code, example }: PlannedStep, unknownName?: string): void {
    const names = namesIn(code);
    for (const name of names) if (name !== unknownName) this.#mentioned.add(name);
    // A statement that shows no result is there to change something.
    const changed = example?.expected ? [] : names.filter((name) => this.variables().changeable.has(name));
    for (const name of [...assignedIn(code), ...changed]) this.#spoiled.add(name);
  }

  /** A step that worked gives its variables new values. */
  passed({ code }: PlannedStep): void {
    if (
      this.#spoiled.size > 0 &&
      !namesIn(code.slice(code.indexOf("=") + 1)).some((name) => this.#spoiled.has(name))
    )
      for (const name of assignedIn(code)) this.#spoiled.delete(name);
  }

  explain({ code }: PlannedStep, unknownName: string | undefined): boolean {
    if (unknownName !== undefined && this.#mentioned.has(unknownName)) return true;
    return this.#spoiled.size > 0 && namesIn(code).some((name) => this.#spoiled.has(name));
  }
}
