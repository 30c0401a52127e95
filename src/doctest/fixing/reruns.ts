// Runs a job again under other circumstances, to see what its output depends on.
import type { Outcome } from "../../model/example.js";
import type { Project } from "../../project/project.js";
import type { Run } from "../attempts.js";
import { driverFor, type Job, type JobResult } from "../lane.js";
import type { Pool } from "../pool.js";
import {
  type Circumstance,
  CLOCK,
  ENVIRONMENT,
  otherValues,
  suspectedValues,
  under,
} from "./circumstances.js";

/** What repeating a step showed. */
export type Stability =
  | { kind: "stable" }
  /** A second run stopped short of the step. */
  | { kind: "unreached" }
  /** Without `movedWith`, the outcome differs even where nothing else does. */
  | { kind: "varies"; others: Outcome[]; movedWith?: string };

/** Code that may draw among few values, and so may come out the same several times. It only sets the number of runs. */
const MENTIONS_CHANCE = /\brand|random|sample|shuffle|\bshuf\b|choice|uuid|token_/i;
/** A tossed coin passes this many runs once in a thousand times. */
const RUNS_FOR_CHANCE = 10;
/** The two items of a set keep their order under this many seeds once in sixteen times. */
const RUNS_FOR_SEEDS = 4;
/** Runs in an interpreter that is kept cost little, and many draws show which parts of an output vary. */
const DRAWS = 30;
const SECONDS_FOR_REPEATS = 10;
// Left for the end, the second run of a job this slow would keep the other cores waiting.
const SLOW_SECONDS = 1;

const cannotStart = ({ interruption }: JobResult): boolean =>
  interruption !== undefined && interruption.kind !== "fault";

/** The further runs of one job. Each is made once, however many of the job's examples ask for it. */
export class Reruns {
  readonly #results = new Map<string, ReturnType<Pool["run"]>>();
  readonly #job: Job;
  readonly #isRandom: boolean;

  /** `steps`: how many of the job's steps are needed. `usesRandom`: its module mentions chance. */
  constructor(
    private readonly run: Run,
    { steps, usesRandom }: { steps: number; usesRandom: boolean },
    private readonly circumstances: readonly Circumstance[],
    private readonly project: Project,
    private readonly pool: Pool,
  ) {
    // The scope is finished, so that its teardown code runs, but not a step that hung or crashed.
    const scope = run.job.steps[steps - 1]?.scope;
    const end = run.job.steps.findLastIndex((step) => step.scope === scope) + 1;
    this.#job = { ...run.job, steps: run.job.steps.slice(0, Math.min(end, run.outcomes.length)) };
    const seen = run.outcomes.slice(0, steps).flatMap(({ consulted }) => (consulted ? [consulted] : []));
    this.#isRandom =
      seen.length > 0
        ? seen.flat().includes("chance")
        : usesRandom || this.#job.steps.some(({ code }) => MENTIONS_CHANCE.test(code));
  }

  /** `isSame` says whether another outcome of the step would lead to the same text. */
  async stabilityOf(step: number, isSame: (other: Outcome) => boolean): Promise<Stability> {
    const known = await this.#inKeptInterpreter(step, isSame);
    if (known) return known;
    for (let round = 0; round < this.#rounds(); round++) {
      const result = await this.#under(`all ${round}`, this.#withSeed(round));
      const other = result.outcomes[step];
      if (!other || !isSame(other)) return this.#explain(step, isSame, result, round);
    }
    return { kind: "stable" };
  }

  /** For the variables that programs need in their form, which other runs leave alone. `source` is the examples' file. */
  async stabilityUnderSwitches(
    step: number,
    isSame: (other: Outcome) => boolean,
    { source, written }: { source: string; written: string },
  ): Promise<Stability> {
    const suspects = suspectedValues(this.project.pool.env, source, written);
    const names = Object.keys(suspects.env ?? {});
    if (names.length === 0) return { kind: "stable" };
    const other = (await this.#under(`suspects ${names}`, [suspects])).outcomes[step];
    // A program that refuses the other value says nothing of the output.
    const isRefused = other?.error !== undefined && this.run.outcomes[step]?.error === undefined;
    if (!other || isRefused || isSame(other)) return { kind: "stable" };
    return { kind: "varies", others: [other], movedWith: ENVIRONMENT };
  }

  /** Whether the outcome changes with the values of the environment's secrets. */
  async movesWithSecrets(step: number, isSame: (other: Outcome) => boolean): Promise<boolean> {
    const { secrets, pool } = this.project;
    const secret = otherValues(pool.env, (name) => secrets.names.includes(name));
    if (Object.keys(secret.env ?? {}).length === 0) return false;
    const differs = ({ outcomes }: JobResult): boolean =>
      outcomes[step] !== undefined && !isSame(outcomes[step]);
    return differs(await this.#under("secrets", [secret])) && !differs(await this.#under("plain 0", []));
  }

  /** Spares a driver that `keepsState` a new process for each run. Undefined where only clean starts can tell. */
  async #inKeptInterpreter(
    step: number,
    isSame: (other: Outcome) => boolean,
  ): Promise<Stability | undefined> {
    const consulted = this.run.outcomes[step]?.consulted;
    if (!consulted || !driverFor(this.#job, this.project.pool).keepsState || this.#pinsSeed())
      return undefined;
    const drew = consulted.includes("chance");
    const others: Outcome[] = [];
    for (let seconds = 0; others.length < (drew ? DRAWS : 1) && seconds < SECONDS_FOR_REPEATS; ) {
      const result = await this.#under(`kept ${others.length}`, this.#withSeed(0), { clean: false });
      const other = result.outcomes[step];
      if (!other) return undefined;
      others.push(other);
      seconds += result.seconds;
    }
    const differing = others.filter((other) => !isSame(other));
    if (differing.length === 0) return { kind: "stable" };
    const isDrawn = drew && new Set(others.map((other) => JSON.stringify(other))).size > 1;
    if (isDrawn) return { kind: "varies", others: differing };
    // What else was changed, such as a variable that holds a secret, must not be taken for the clock.
    const clock = this.circumstances.filter(({ name }) => name === CLOCK);
    const later =
      consulted.includes("clock") && (await this.#under("clock", clock, { clean: false })).outcomes[step];
    return later && !isSame(later)
      ? { kind: "varies", others: [later, ...differing], movedWith: CLOCK }
      : undefined;
  }

  #withSeed(round: number): Circumstance[] {
    return [
      ...this.circumstances,
      { name: "the hash seed", variation: { seed: 2 + (round % RUNS_FOR_SEEDS) } },
    ];
  }

  #pinsSeed(): boolean {
    const envOf = (round: number): string =>
      JSON.stringify(
        driverFor(under(this.#withSeed(round), this.#job, this.project.pool.env), this.project.pool).env,
      );
    return envOf(0) !== envOf(1);
  }

  #rounds(): number {
    const wanted = this.#isRandom ? RUNS_FOR_CHANCE : this.#pinsSeed() ? RUNS_FOR_SEEDS : 1;
    return Math.max(1, Math.min(wanted, Math.floor(SECONDS_FOR_REPEATS / this.run.seconds)));
  }

  #under(
    key: string,
    circumstances: readonly Circumstance[],
    { clean = true } = {},
  ): ReturnType<Pool["run"]> {
    const result =
      this.#results.get(key) ??
      this.pool.run(
        { ...under(circumstances, this.#job, this.project.pool.env), clean },
        {
          urgent: this.run.seconds > SLOW_SECONDS,
        },
      );
    this.#results.set(key, result);
    return result;
  }

  async #explain(
    step: number,
    isSame: (other: Outcome) => boolean,
    varied: JobResult,
    round: number,
  ): Promise<Stability> {
    const others = varied.outcomes.slice(step, step + 1);
    const plain = (await this.#under("plain 0", [])).outcomes[step];
    if (!plain) return { kind: "unreached" };
    if (!isSame(plain)) return { kind: "varies", others: [plain, ...others] };

    let wasRefused = cannotStart(varied);
    for (const [at, circumstance] of this.#withSeed(round).entries()) {
      let result = await this.#under(`${at} ${circumstance.variation?.seed}`, [circumstance]);
      const isBroken = (each: JobResult): boolean =>
        !each.outcomes[step] || (each.outcomes[step].error !== undefined && plain.error === undefined);
      if (circumstance.name === ENVIRONMENT && isBroken(result)) {
        // Some program needs one of the variables as it is, so only those that the examples name are changed.
        const code = this.#job.steps.map((each) => each.code).join("\n");
        const isNamed = (name: string, value: string): boolean =>
          code.includes(name) || plain.output.includes(value);
        result = await this.#under(`named ${step}`, [otherValues(this.project.pool.env, isNamed)]);
        wasRefused = true;
      }
      // An interpreter that does not start there says nothing of the example.
      if (cannotStart(result)) continue;
      const other = result.outcomes[step];
      if (other && isSame(other)) continue;
      const movedWith = (await this.#isChance(step, isSame)) ? undefined : circumstance.name;
      return { kind: "varies", others: [...(other ? [other] : []), ...others], movedWith };
    }
    return wasRefused ? { kind: "stable" } : { kind: "varies", others };
  }

  /** A draw among few values must not be blamed on whatever was changed when it first came out otherwise. */
  async #isChance(step: number, isSame: (other: Outcome) => boolean): Promise<boolean> {
    for (let round = 1; this.#isRandom && round < this.#rounds(); round++) {
      const other = (await this.#under(`plain ${round}`, [])).outcomes[step];
      if (other && !isSame(other)) return true;
    }
    return false;
  }
}
