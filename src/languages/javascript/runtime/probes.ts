import type { Outcome } from "../../../model/example.js";
import type { CompiledStep, Observation, Question } from "../steps.js";
import type { EventLoop } from "./event-loop.js";
import { failure, observe } from "./observe.js";

export type Result = Partial<Outcome> & { data?: Observation; cause?: number };

const MOST_PASSES = 30;

interface Probe {
  question?: Question;
  first?: Result;
  varies?: boolean;
  passes: string[];
  onReach?: () => void;
}

/** Assertions inside blocks and callbacks. Each notes what it sees when it is reached, and is asked later. */
export class Probes {
  /** The probes of this block and of those to come. */
  readonly #blocks: Probe[][] = [[]];
  #gaveUp = false;

  constructor(steps: readonly CompiledStep[]) {
    for (const { data } of steps) {
      if (data?.kind === "probe") this.#blocks.at(-1)?.push({ question: data, passes: [] });
      else if (data?.kind === "settle") this.#blocks.push([]);
    }
  }

  saw(id: number, value: unknown, evaluate: (code: string) => unknown): void {
    this.#note(id, ({ question = {} }) => ({ data: observe(value, question, evaluate) }));
  }

  threw(id: number, error: unknown): void {
    this.#note(id, () => failure(error));
  }

  async report(id: number, patience: number, loop: EventLoop): Promise<Result> {
    const probe = this.#blocks[0]?.[id] ?? { passes: [] };
    if (!probe.first && !this.#gaveUp) {
      await loop.rest(patience, new Promise<void>((resolve) => Object.assign(probe, { onReach: resolve })));
    }
    this.#gaveUp ||= !probe.first;
    if (probe.first && !probe.varies) return probe.first;
    const passes = probe.varies && probe.passes.length <= MOST_PASSES ? probe.passes : undefined;
    return { data: { undecided: true, passes } };
  }

  endBlock(): void {
    this.#blocks.shift();
    this.#gaveUp = false;
  }

  #note(id: number, describe: (probe: Probe) => Result): void {
    const probe = this.#blocks[0]?.[id];
    if (!probe || (probe.varies && probe.passes.length > MOST_PASSES)) return;
    const result = describe(probe);
    if (probe.passes.length <= MOST_PASSES)
      probe.passes.push(result.data?.text ?? result.data?.printed ?? "");
    probe.first ??= result;
    const bothEqual = probe.first.data?.compared?.equal && result.data?.compared?.equal;
    // The calls above an assertion may print something else on each pass.
    const own = ({ data }: Result): string =>
      JSON.stringify({ ...data, logged: undefined, state: undefined });
    probe.varies ||= !bothEqual && own(result) !== own(probe.first);
    probe.onReach?.();
  }
}
