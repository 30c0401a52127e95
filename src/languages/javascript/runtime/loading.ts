import { markCircumstances } from "./circumstances.js";
import type { EventLoop } from "./event-loop.js";
import type { Change, Globals } from "./globals.js";

/**
 * A module runs once in a process, but each example must see it as if it ran for that example alone. So what a
 * polyfill does to the globals is undone with the example's own changes, and done again at the next import.
 */
export class Loading {
  readonly #effects = new Map<string, Change[]>();

  constructor(
    private readonly globals: Globals,
    private readonly loop: EventLoop,
  ) {}

  /** A module has changed the globals. Another that imports it later may find that undone. */
  get hasEffects(): boolean {
    return [...this.#effects.values()].some((changes) => changes.length > 0);
  }

  required<Result>(key: string, load: () => Result): Result {
    const finish = this.#begin(key);
    const result = load();
    finish();
    return result;
  }

  async imported<Result>(key: string, load: () => Promise<Result>): Promise<Result> {
    const finish = this.#begin(key);
    const result = await load();
    finish();
    return result;
  }

  /** The project's own modules share much that loads only with the first, so what they set up stays. */
  async provided<Result>(key: string, load: () => Promise<Result>): Promise<Result> {
    const result = await this.loop.runAs(undefined, () => this.imported(key, load));
    this.globals.keep(this.#effects.get(key) ?? []);
    return result;
  }

  #begin(key: string): () => void {
    const known = this.#effects.get(key);
    if (known) return () => this.globals.apply(known);
    const [before, forgetReadings] = [this.globals.changes(), markCircumstances()];
    return () => {
      this.#effects.set(key, this.globals.changesSince(before));
      // A module that notes the time as it loads does not make every result depend on the clock.
      forgetReadings();
    };
  }
}
