import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import type { Reply } from "../../../model/protocol.js";
import { nameFromPath, sourceFileAt, withoutEnding } from "../packages.js";
import type { CompiledRequest, CompiledStep } from "../steps.js";
import { displayOf } from "./display.js";
import { EventLoop } from "./event-loop.js";
import { Modules, type Namespace } from "./modules.js";
import { failure, Logged, observe, print } from "./observe.js";
import { Probes, type Result } from "./probes.js";
import { isVariableName, Scope } from "./scope.js";
import { transpile } from "./transpile.js";

/** A step's value is in an array, so that a promise is not awaited by accident. */
type Boxed = [value: unknown] | undefined;

// How long the end of a block waits for errors from timers that are still due.
const SETTLE_SECONDS = 0.25;

const consoleThat = (call: (values: unknown[], method: string) => unknown): object =>
  new Proxy(
    {},
    {
      get:
        (_target, method: string) =>
        (...values: unknown[]) =>
          call(values, method),
    },
  );

/** Runs the steps of one request. They share this process, and no other session does. */
export class Session {
  readonly #loop: EventLoop;
  readonly #modules: Modules;
  readonly #probes: Probes;
  #scope = new Scope([], {});

  constructor(
    private readonly request: CompiledRequest,
    private readonly reply: (reply: Reply) => void,
  ) {
    this.#modules = new Modules(request.file, request.root);
    this.#probes = new Probes(request.steps);
    // Last, since from here on an uncaught error is taken for an example's.
    this.#loop = new EventLoop();
  }

  async run(): Promise<void> {
    try {
      await this.#loop.finish(-1, this.#prepare());
    } catch (error) {
      const { error: message, trace } = failure(error);
      return this.reply({ event: "ready", error: message, trace });
    }
    this.reply({ event: "ready" });
    for (const [index, step] of this.request.steps.entries()) {
      let result: Result | Promise<Result>;
      try {
        result = this.#perform(step, index);
        // The statements of a block follow each other as in a script, with no turn of the event loop between.
        if (result instanceof Promise) result = await result;
      } catch (error) {
        result = step.data?.kind === "attempt" ? {} : failure(error);
      }
      this.reply({ event: "done", ...result });
    }
  }

  async #prepare(): Promise<void> {
    const { file, origin, steps } = this.request;
    for (const step of steps.filter((each) => each.transpile)) await this.#transpile(step);
    const given: Namespace = { require: this.#modules.require, __filename: file, __dirname: dirname(file) };
    given.exports = {};
    given.module = { exports: given.exports };
    const exported = origin === "code" ? await this.#ownExports() : new Map<string, () => unknown>();
    const names = [...Object.keys(given), ...exported.keys(), ...steps.flatMap((step) => step.names)];
    this.#scope = new Scope(names, this.#runtime());
    for (const [name, value] of Object.entries(given)) this.#scope.set(name, value);
    for (const [name, get] of exported) this.#scope.fix(name, get);
  }

  async #transpile(step: CompiledStep): Promise<void> {
    const path = `${withoutEnding(this.request.file)}.${step.transpile}`;
    try {
      step.code = await transpile({
        code: step.code,
        path,
        format: step.transpile === "tsx" ? "commonjs" : "module",
      });
    } catch (error) {
      step.syntaxError = (error as Error).message;
    }
  }

  /** What the module that holds the docstring exports, by the names that its examples use. */
  async #ownExports(): Promise<Map<string, () => unknown>> {
    const { file, data, qualified } = this.request;
    // The examples of a declaration file are about the module that it declares.
    const path = /\.d\.[cm]?ts$/.test(file) ? sourceFileAt(file.replace(/\.d\.([cm]?)ts$/, ".$1js")) : file;
    const namespace = path ? await this.#modules.importFile(path) : {};
    const exported = new Map(Object.keys(namespace).map((name) => [name, () => namespace[name]]));
    const main = exported.get("default");
    const name = data?.defaultName ?? nameFromPath(file);
    if (main && !exported.has(name) && (data?.defaultName || !(name in globalThis))) exported.set(name, main);
    // An example that writes `_.isNaN` for the export means the global by a bare `isNaN`.
    const meansGlobal = (each: string): boolean => each in globalThis && qualified.includes(each);
    return new Map([...exported].filter(([each]) => isVariableName(each) && !meansGlobal(each)));
  }

  /** What compiled examples call. */
  #runtime(): object {
    const { file } = this.request;
    const noted: string[] = [];
    return {
      set: (name: string, value: unknown) => this.#scope.set(name, value),
      fix: (name: string, value: unknown) => this.#scope.fix(name, () => value),
      release: (names: string[]) => names.map((name) => this.#scope.release(name)),
      bind: (specifier: string, bindings: [string, string][]) => this.#bind(specifier, bindings),
      import: (specifier: unknown, options?: object) => this.#modules.import(String(specifier), options),
      meta: { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) },
      console: consoleThat((values, method) => new Logged(values, method, noted.splice(0))),
      noting: (at: number) =>
        consoleThat((values, method) => {
          noted.splice(at, noted.length, format(...values));
          Reflect.get(console, method)(...values);
        }),
      threw: (id: number, error: unknown) => this.#probes.threw(id, error),
      saw: (id: number, evaluate: (code: string) => unknown, value: unknown) => {
        this.#probes.saw(id, value, evaluate);
        return value instanceof Logged ? Reflect.get(console, value.method)(...value.values) : value;
      },
    };
  }

  async #bind(specifier: string, bindings: [local: string, imported: string][]): Promise<void> {
    const namespace = await this.#modules.import(specifier);
    for (const [local, imported] of bindings) {
      if (imported === "*") this.#scope.fix(local, () => namespace);
      else if (imported in namespace) this.#scope.fix(local, () => namespace[imported]);
      else if (!this.request.types.includes(local))
        throw new SyntaxError(
          `The requested module '${specifier}' does not provide an export named '${imported}'`,
        );
    }
  }

  #perform(step: CompiledStep, index: number): Result | Promise<Result> {
    const { data } = step;
    if (step.syntaxError !== undefined) throw new SyntaxError(step.syntaxError);
    if (data?.kind === "probe") return this.#probes.report(data.id ?? 0, data.patience ?? 0, this.#loop);
    if (data?.kind === "settle") return this.#settle();
    this.#modules.rootFirst = step.mode === "script";
    const boxed = this.#loop.runAs(index, this.#scope.evaluate(step.code) as () => Boxed | Promise<Boxed>);
    const waits = !data || data.kind === "prompt" || data.awaits || data.patience;
    return waits || boxed instanceof Promise ? this.#await(step, index, boxed) : this.#describe(step, boxed);
  }

  async #await(step: CompiledStep, index: number, pending: Boxed | Promise<Boxed>): Promise<Result> {
    const { mode, data } = step;
    let value = (await this.#loop.finish(index, pending))?.[0];
    if (data?.awaits) value = await this.#loop.finish(index, value);
    if (data?.patience) await this.#loop.rest(data.patience);
    const result = mode === "display" ? { display: await displayOf(value) } : this.#describe(step, [value]);
    if (data && data.kind !== "prompt") return result;
    await this.#loop.finish(index, this.#loop.turn());
    if (!data && this.#loop.strays.length > 0) throw this.#loop.strays.shift()?.error;
    return result;
  }

  #describe({ mode, data }: CompiledStep, boxed: Boxed): Result {
    const value = boxed?.[0];
    if (data?.kind === "assertion" || data?.kind === "prompt")
      return { data: observe(value, data.expression, this.#scope.evaluate) };
    if (!data && mode === "example" && value !== undefined) process.stdout.write(`${print(value)}\n`);
    return {};
  }

  async #settle(): Promise<Result> {
    await this.#loop.rest(SETTLE_SECONDS);
    this.#probes.endBlock();
    const stray = this.#loop.strays.shift();
    return stray ? { ...failure(stray.error), cause: stray.step } : {};
  }
}
