import { AsyncLocalStorage } from "node:async_hooks";

// Examples may put fake timers in place of these.
const { setTimeout, clearTimeout, setImmediate } = globalThis;

/** An error that no step was there to catch, and the step whose timer or promise raised it. */
export interface Stray {
  error: unknown;
  step: number | undefined;
  isRejection: boolean;
}

/** Watches what examples leave running: tells when nothing is left, and whose callback failed. */
export class EventLoop {
  readonly strays: Stray[] = [];
  /** Counts on through all scopes of the process. A number, since Node shows it when it prints a promise. */
  readonly #origin = new AsyncLocalStorage<number | undefined>();
  #scopeStart = 0;
  #nextScopeStart = 0;
  #onIdle: (() => void) | undefined;
  #onStray: (() => void) | undefined;

  constructor() {
    const record = (event: "uncaughtException" | "unhandledRejection") => (error: unknown) => {
      // An example that listens for these has handled them.
      if ((process as NodeJS.EventEmitter).listenerCount(event) > 1) return;
      const origin = this.#origin.getStore();
      if (origin !== undefined && origin < this.#scopeStart) return;
      this.strays.push({
        error,
        isRejection: event === "unhandledRejection",
        step: origin === undefined ? undefined : origin - this.#scopeStart,
      });
      this.#onStray?.();
    };
    process.on("uncaughtException", record("uncaughtException"));
    process.on("unhandledRejection", record("unhandledRejection"));
    // The extra turn keeps the process alive for the steps that follow.
    process.on("beforeExit", () => this.#onIdle && setImmediate(this.#onIdle));
  }

  /** Whether the code that runs now was started by a step. */
  get inStep(): boolean {
    return this.#origin.getStore() !== undefined;
  }

  runAs<Result>(step: number | undefined, action: () => Result): Result {
    if (step === undefined) return this.#origin.run(undefined, action);
    this.#nextScopeStart = this.#scopeStart + step + 1;
    return this.#origin.run(this.#scopeStart + step, action);
  }

  /** What the steps so far still do is no error of those to come. */
  endScope(): void {
    this.#scopeStart = this.#nextScopeStart;
    this.strays.length = 0;
  }

  turn(): Promise<void> {
    return new Promise((resolve) => setImmediate(resolve));
  }

  /** Waits until nothing is left to run, `until` resolves, or the time is up. */
  async rest(seconds: number, until?: Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<unknown>((resolve) => {
      timer = setTimeout(resolve, seconds * 1000).unref();
      this.#onIdle = () => resolve(undefined);
      until?.then(resolve);
    });
    clearTimeout(timer);
    this.#onIdle = undefined;
  }

  /** Awaits a step. It fails if one of its own callbacks does, or if nothing is left that could settle it. */
  async finish<Result>(step: number, result: Result | Promise<Result>): Promise<Result> {
    try {
      return await new Promise((resolve, reject) => {
        const never = (): Error => new Error("this awaits a promise that never settles");
        this.#onIdle = () => reject(this.strays.shift()?.error ?? never());
        this.#onStray = () => this.strays.at(-1)?.step === step && reject(this.strays.pop()?.error);
        Promise.resolve(result).then(resolve, reject);
      });
    } finally {
      this.#onIdle = undefined;
      this.#onStray = undefined;
    }
  }
}
