import { runInThisContext } from "node:vm";
import { RUNTIME } from "../steps.js";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if import in instanceof new null return super switch this throw true try
  typeof var void while with`.split(/\s+/),
);

export const isVariableName = (name: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) && !RESERVED.has(name);

/**
 * The variables that the steps of a session share. They are not globals, so that an export named `fetch` or
 * `Map` does not change what the project's own code sees.
 */
export class Scope {
  readonly evaluate: (code: string) => unknown;
  /** Constants and imports. They stand before the variables of the same names. */
  readonly #fixed: Record<string, unknown> = Object.create(null);

  constructor(names: Iterable<string>, runtime: object) {
    // Until it is declared, a name means the global that it will hide.
    const variables = [...new Set(names)].map(
      (name) => `var ${name} = ${name in globalThis ? `this.${name}` : "void 0"};`,
    );
    const code = `(function (${RUNTIME}) { ${variables.join("")}
      with (arguments[1]) return function () { return eval(arguments[0]); }; })`;
    const evaluate = runInThisContext(code, { filename: "[session]" }).call(globalThis, runtime, this.#fixed);
    this.evaluate = (source) => evaluate(`${source}\n//# sourceURL=[example]`);
  }

  release(name: string): void {
    delete this.#fixed[name];
  }

  set(name: string, value: unknown): void {
    this.release(name);
    (this.evaluate(`(function () { ${name} = arguments[0]; })`) as (value: unknown) => void)(value);
  }

  /** A constant, or an import that follows its module's variable. */
  fix(name: string, get: () => unknown): void {
    this.set(name, get());
    // A function found through `with` would be called with the holder as `this`.
    if (typeof get() === "function") return;
    const set = (): never => {
      throw new TypeError("Assignment to constant variable.");
    };
    Object.defineProperty(this.#fixed, name, { get, set, configurable: true });
  }
}
