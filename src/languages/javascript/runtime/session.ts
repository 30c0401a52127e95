import { withoutEnding } from "../packages.js";
import type { CompiledRequest, CompiledStep, Observation } from "../steps.js";
import { causeOf, unchecked } from "./causes.js";
import { consulted, dependsOnToday, forgetCircumstances, zoneWhere } from "./circumstances.js";
import { displayOf } from "./display.js";
import type { Stray } from "./event-loop.js";
import { Refusal, setGuard, takeRefusal } from "./guard.js";
import { addWorkspace } from "./hooks.js";
import type { Host } from "./host.js";
import { Modules } from "./modules.js";
import { Names } from "./names.js";
import { failure, observe, print } from "./observe.js";
import { Probes, type Result } from "./probes.js";
import { runtimeCalls } from "./runtime-calls.js";
import { transpile } from "./transpile.js";

/** A step's value is in an array, so that a promise is not awaited by accident. */
type Boxed = [value: unknown] | undefined;

const isThenable = (value: unknown): boolean => typeof Object(value).then === "function";

// How long the end of a block waits for errors from timers that are still due.
const SETTLE_SECONDS = 0.25;

/** Runs the steps of one request: the blocks of a page, or the docstrings of a module. */
export class Session {
  readonly #modules: Modules;
  readonly #probes: Probes;
  readonly #names: Names;

  constructor(
    private readonly request: CompiledRequest,
    private readonly host: Host,
  ) {
    const { file, root, steps, workspace } = request;
    if (workspace) addWorkspace(workspace);
    this.#modules = new Modules(file, root, host.loading);
    this.#probes = new Probes(steps);
    this.#names = new Names(
      request,
      this.#modules,
      runtimeCalls(file, this.#modules, this.#probes, () => this.#names),
    );
  }

  async run(): Promise<void> {
    const { host, request } = this;
    const { steps } = request;
    try {
      await host.loop.finish(-1, this.#prepare());
    } catch (error) {
      const cause = causeOf(error, request.file);
      const { error: message, trace } = failure(error);
      host.reply({ event: "ready", error: message, trace, unchecked: takeRefusal(), data: { cause } });
      return host.endScope({ keepGlobals: false });
    }
    host.reply({ event: "ready" });
    for (let start = 0, end = 0; start < steps.length; start = end) {
      while (end < steps.length && steps[end]?.scope === steps[start]?.scope) end++;
      await this.#runScope(steps.slice(start, end), start);
      await host.endScope({ keepGlobals: request.origin === "page" && end < steps.length });
    }
  }

  /** Loading may take longer than any one example may, so as much of it as possible happens here. */
  async #prepare(): Promise<void> {
    const { origin, steps, scratch, cwd } = this.request;
    this.host.globals.enter(cwd);
    for (const step of steps.filter((each) => each.transpile)) await this.#transpile(step);
    const isGuarded = steps.every(({ guarded, mode }) => guarded || mode === "script");
    setGuard(isGuarded && steps.some(({ guarded }) => guarded) ? scratch : undefined);
    if (origin === "code") await this.#names.loadOwnModule();
    // Set-up code and the blocks of a page may define the names themselves.
    if (origin === "code" && !steps.some(({ mode }) => mode === "script")) await this.#names.learn(steps);
  }

  async #transpile(step: CompiledStep): Promise<void> {
    const path = `${withoutEnding(this.request.file)}.${step.transpile}`;
    const format = step.transpile === "tsx" ? "commonjs" : "module";
    try {
      step.code = await transpile({ code: step.code, path, format });
    } catch (error) {
      step.syntaxError = (error as Error).message;
    }
  }

  async #runScope(steps: readonly CompiledStep[], offset: number): Promise<void> {
    const firstExample = steps.find(({ mode }) => mode !== "script");
    this.#names.enter(steps);
    // On a page, a block may show what an earlier one drew.
    if (offset === 0 || this.request.origin === "code") forgetCircumstances();
    for (const [at, step] of steps.entries()) {
      let result: Result | Promise<Result>;
      try {
        setGuard(step.guarded ? this.request.scratch : undefined);
        if (step === firstExample) await this.host.loop.finish(offset + at, this.#names.learn(steps));
        if (step === firstExample) takeRefusal();
        result = this.#perform(step, offset + at);
        // The statements of a block follow each other as in a script, with no turn of the event loop between.
        if (result instanceof Promise) result = await result;
      } catch (thrown) {
        result = this.#failed(step, thrown);
      }
      const data = result.data && {
        ...result.data,
        pending: this.host.leftovers.pending || undefined,
      };
      this.host.reply({
        event: "done",
        ...result,
        data,
        consulted: consulted(),
        unchecked: takeRefusal() ?? result.unchecked,
      });
    }
  }

  #failed(step: CompiledStep, thrown: unknown): Result {
    const { error, cause } = this.#names.explain(thrown);
    if (step.data?.isOptional && cause?.kind === "unknown-name") {
      this.#names.afterFailure(step, error, unchecked(`uses ${cause.name}, which nothing defines`));
      return {};
    }
    this.#names.afterFailure(step, error, cause);
    if (step.data?.kind === "attempt") return {};
    const result = failure(error);
    const isPlain = cause !== undefined && !this.#names.hitSpoiled && !(error instanceof Refusal);
    const failsAlone = step.syntaxError !== undefined || (isPlain && !this.host.loading.hasEffects);
    return { ...result, data: { ...result.data, cause }, failsAlone };
  }

  #perform(step: CompiledStep, index: number): Result | Promise<Result> {
    const { data } = step;
    const { loop } = this.host;
    this.#names.beforeStep(step);
    if (step.syntaxError !== undefined) throw new SyntaxError(step.syntaxError);
    if (data?.kind === "probe") return this.#probes.report(data.id ?? 0, data.patience ?? 0, loop);
    if (data?.kind === "settle") return this.#settle();
    this.#modules.rootFirst = step.mode === "script";
    const run = this.#names.scope.evaluate(step.code) as () => Boxed | Promise<Boxed>;
    const boxed = loop.runAs(index, run);
    const awaits = boxed instanceof Promise || (data?.awaits && isThenable(boxed?.[0]));
    if (awaits || !data || data.kind === "prompt" || data.patience) return this.#await(step, index, boxed);
    const result = this.#describe(step, boxed);
    const { compared, printed = "" } = result.data ?? {};
    if (compared?.equal !== false || /[[{]/.test(printed)) return result;
    const again = (): Observation => this.#describe(step, loop.runAs(index, run) as Boxed).data ?? {};
    if (dependsOnToday(printed, () => again().printed))
      return { ...result, unchecked: "depends on today's date" };
    const zone = zoneWhere(() => again().compared?.equal === true);
    return zone ? { ...result, data: { ...result.data, zone } } : result;
  }

  async #await(step: CompiledStep, index: number, pending: Boxed | Promise<Boxed>): Promise<Result> {
    const { mode, data } = step;
    const { loop } = this.host;
    let value = (await loop.finish(index, pending))?.[0];
    if (data?.awaits) value = await loop.finish(index, value);
    if (data?.patience) await loop.rest(data.patience);
    const result = mode === "display" ? { display: await displayOf(value) } : this.#describe(step, [value]);
    if (data && data.kind !== "prompt") return result;
    await loop.finish(index, loop.turn());
    if (!data && loop.strays.length > 0) throw loop.strays.shift()?.error;
    return result;
  }

  #describe({ mode, data }: CompiledStep, boxed: Boxed): Result {
    const value = boxed?.[0];
    if (data?.kind === "assertion" || data?.kind === "prompt")
      return { data: observe(value, data, this.#names.scope.evaluate) };
    if (!data && mode === "example" && value !== undefined) process.stdout.write(`${print(value)}\n`);
    return {};
  }

  async #settle(): Promise<Result> {
    const { loop } = this.host;
    await loop.rest(SETTLE_SECONDS);
    this.#probes.endBlock();
    // `isPromise(Promise.reject(5))` makes its promise only to show it to the function.
    const isSample = ({ isRejection, step = -1 }: Stray): boolean => {
      const { data, code } = this.request.steps[step] ?? {};
      return isRejection && data?.kind === "assertion" && /[(,[]\s*Promise\.reject\(/.test(code ?? "");
    };
    const stray = loop.strays.splice(0).find((each) => !isSample(each));
    if (!stray) return {};
    const { error, cause } = this.#names.explain(stray.error);
    const result = failure(error);
    return { ...result, data: { ...result.data, cause }, cause: stray.step };
  }
}
