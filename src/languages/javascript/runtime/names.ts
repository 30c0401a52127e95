import { dirname } from "node:path";
import type { Cause } from "../../../model/language.js";
import { nameFromPath, sourceFileAt } from "../packages.js";
import type { CompiledRequest, CompiledStep } from "../steps.js";
import { AssumedNames, fitting } from "./assumed-names.js";
import { because, unchecked } from "./causes.js";
import { type Explained, explain } from "./lost-names.js";
import type { Modules, Namespace } from "./modules.js";
import { isVariableName, Scope } from "./scope.js";
import { typesOf } from "./type-exports.js";

type Getters = Map<string, () => unknown>;

const notDefined = (name: string): Error => new ReferenceError(`${name} is not defined`);

/** The global object inherits `toString` and others, but nobody means these by a plain call. */
const isGlobal = (name: string, members: readonly string[]): boolean =>
  name in globalThis && (members.length > 0 || !(name in Object.prototype));

/** Gives the steps of one request their variables. A docstring has its own; the blocks of a page share theirs. */
export class Names {
  scope: Scope;
  /** The present step has read a name that an earlier one failed to define. */
  hitSpoiled = false;
  readonly #page: Scope;
  readonly #assumed: AssumedNames;
  #ownModule: Namespace = {};
  #exported: Getters = new Map();
  /** What the page has imported so far, for blocks with a name, which share nothing else with it. */
  readonly #imported: Getters = new Map();
  /** The names that the present step has given a value, or an error of their own. */
  readonly #settled = new Set<string>();

  constructor(
    private readonly request: CompiledRequest,
    private readonly modules: Modules,
    private readonly runtime: object,
  ) {
    this.#assumed = new AssumedNames(request, modules);
    this.#page = this.#newScope();
    this.scope = this.#page;
  }

  /** What the module that holds the docstrings exports, by the names that its examples use. */
  async loadOwnModule(): Promise<void> {
    const { file, data, qualified } = this.request;
    // The examples of a declaration file are about the module that it declares.
    const path = /\.d\.[cm]?ts$/.test(file) ? sourceFileAt(file.replace(/\.d\.([cm]?)ts$/, ".$1js")) : file;
    const namespace = path ? await this.modules.provide(path) : {};
    this.#ownModule = namespace;
    const exported = new Map(Object.keys(namespace).map((name) => [name, () => namespace[name]]));
    const main = exported.get("default");
    const name = data?.defaultName ?? nameFromPath(file);
    if (main && !exported.has(name) && (data?.defaultName || !(name in globalThis))) exported.set(name, main);
    // An example that writes `_.isNaN` for the export means the global by a bare `isNaN`.
    const meansGlobal = (each: string): boolean =>
      /^(undefined|NaN|Infinity)$/.test(each) || (each in globalThis && qualified.includes(each));
    this.#exported = new Map([...exported].filter(([each]) => isVariableName(each) && !meansGlobal(each)));
  }

  /** Starts the scope that these steps belong to. */
  enter(steps: readonly CompiledStep[]): void {
    const { origin, scopes } = this.request;
    const isNamed = scopes?.[steps[0]?.scope ?? 0]?.name !== undefined;
    this.scope = origin === "page" && !isNamed ? this.#page : this.#newScope();
    // A module may export hundreds of names, of which an example uses few.
    const words = new Set(
      steps.flatMap(({ code, data }) => `${code} ${data?.expression}`.split(/[^\p{ID_Continue}$]+/u)),
    );
    const given = origin === "code" ? this.#exported : this.scope === this.#page ? [] : this.#imported;
    const free = steps.flatMap((step) => step.free);
    for (const [name, get] of [...given].filter(([each]) => words.has(each))) {
      const members = free.flatMap(([each, own]) => (each === name ? own : []));
      const mayMeanModule = name.toLowerCase() === nameFromPath(this.request.file).toLowerCase();
      this.scope.fix(name, mayMeanModule ? () => fitting(get(), this.#ownModule, members) : get);
    }
    this.scope.declare(steps.flatMap(({ names }) => names));
  }

  /** Loads the modules that hold the names which these steps take for granted. */
  learn(steps: readonly CompiledStep[]): Promise<void> {
    return this.#assumed.learn(steps.flatMap((step) => this.#unknownIn(step)));
  }

  beforeStep(step: CompiledStep): void {
    for (const [name] of this.#unknownIn(step)) {
      const meaning = this.#assumed.meaningOf(name);
      if (meaning && "get" in meaning) this.scope.set(name, meaning.get());
    }
    this.#settled.clear();
    this.hitSpoiled = false;
  }

  set(name: string, value: unknown): void {
    this.#settled.add(name);
    this.scope.set(name, value);
  }

  fix(name: string, get: () => unknown): void {
    this.#settled.add(name);
    this.scope.fix(name, get);
  }

  async bind(specifier: string, bindings: [local: string, imported: string][]): Promise<void> {
    const namespace = await this.modules.import(specifier);
    const path = this.modules.locate(specifier, "import");
    const failures: Error[] = [];
    for (const [local, imported] of bindings) {
      const get = imported === "*" ? () => namespace : () => namespace[imported];
      if (imported === "*" || imported in namespace) {
        this.fix(local, get);
        this.#imported.set(local, get);
        continue;
      }
      const isType = path !== undefined && typesOf(path).has(imported);
      const lost: Cause | undefined = path === undefined ? undefined : { kind: "lost-name", name: imported };
      const error = because(
        isType ? unchecked(`uses the type \`${imported}\` as a value`) : lost,
        new SyntaxError(`The requested module '${specifier}' does not provide an export named '${imported}'`),
      );
      this.#settled.add(local);
      this.#spoil(local, error);
      if (!isType && !this.request.types.includes(local)) failures.push(error);
    }
    if (failures[0]) throw failures[0];
  }

  /** What a failed step should have defined now stands for its failure. */
  afterFailure({ names }: CompiledStep, error: unknown, cause: Cause | undefined): void {
    const isTelling = cause !== undefined && cause.kind !== "unknown-name";
    for (const name of names.filter((each) => !this.#settled.has(each))) {
      const follows = unchecked(`needs \`${name}\`, which an earlier statement failed to define`);
      this.#spoil(name, isTelling ? because(cause, Object(error)) : because(follows, notDefined(name)));
    }
  }

  explain(thrown: unknown): Explained {
    const { request, modules, scope } = this;
    return explain(thrown, { request, modules, scope, assumed: this.#assumed });
  }

  #spoil(name: string, error: unknown): void {
    this.scope.spoil(name, () => {
      this.hitSpoiled = true;
      return error;
    });
  }

  #unknownIn({ free }: CompiledStep): CompiledStep["free"] {
    return free.filter(
      ([name, members]) =>
        !(this.scope.has(name) || this.#exported.has(name) || isGlobal(name, members)) &&
        isVariableName(name),
    );
  }

  #newScope(): Scope {
    const { file } = this.request;
    const scope = new Scope(this.runtime);
    const exports = {};
    const given = {
      require: this.modules.require,
      __filename: file,
      __dirname: dirname(file),
      exports,
      module: { exports },
    };
    for (const [name, value] of Object.entries(given)) scope.set(name, value);
    return scope;
  }
}
