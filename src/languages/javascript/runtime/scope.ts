import { runInThisContext } from "node:vm";
import { RUNTIME } from "../steps.js";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if import in instanceof new null return super switch this throw true try
  typeof var void while with`.split(/\s+/),
);

export const isVariableName = (name: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) && !RESERVED.has(name);

// A generator keeps its frame, and a direct `eval` can add variables to that frame at any time.
const FRAME = `(function* (${RUNTIME}) {
  with (arguments[1]) yield function () { return eval(arguments[0]); };
  for (;;) eval(yield);
})`;
let frameWith: ((runtime: object, fixed: object) => Generator) | undefined;

/**
 * The variables that steps share. They are not globals, so that an export named `fetch` or `Map` does not
 * change what the project's own code sees.
 */
export class Scope {
  readonly evaluate: (code: string) => unknown;
  /** Constants and imports. They stand before the variables of the same names. */
  readonly #fixed: Record<string, unknown> = Object.create(null);
  readonly #names = new Set<string>();
  readonly #frame: Generator;

  constructor(runtime: object) {
    frameWith ??= runInThisContext(FRAME, { filename: "[session]" }) as NonNullable<typeof frameWith>;
    this.#frame = frameWith(runtime, this.#fixed);
    const evaluate = this.#frame.next().value;
    this.#frame.next();
    this.evaluate = (source) => evaluate(`${source}\n//# sourceURL=[example]`);
  }

  has(name: string): boolean {
    return this.#names.has(name);
  }

  /** Until it is set, a name means the global that it will hide. */
  declare(names: Iterable<string>): void {
    const added = [...names].filter((name) => !this.has(name));
    for (const name of added) this.#names.add(name);
    const variables = added.map((name) => `var ${name} = ${name in globalThis ? `this.${name}` : "void 0"};`);
    if (added.length > 0) this.#frame.next(variables.join(""));
  }

  /** Undefined also where reading the name would throw. */
  peek(name: string): unknown {
    try {
      return this.evaluate(name);
    } catch {
      return undefined;
    }
  }

  release(name: string): void {
    delete this.#fixed[name];
  }

  set(name: string, value: unknown): void {
    this.declare([name]);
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

  /** Makes a name throw until it is set again, so that no example works with a value from before. */
  spoil(name: string, error: () => unknown): void {
    const get = (): never => {
      throw error();
    };
    const set = (value: unknown): void => this.set(name, value);
    this.declare([name]);
    Object.defineProperty(this.#fixed, name, { get, set, configurable: true });
  }
}
