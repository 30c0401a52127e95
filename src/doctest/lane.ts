import { randomBytes } from "node:crypto";
import { describeSystemError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { Config } from "../model/config/schema.js";
import type { Outcome } from "../model/example.js";
import type { DoctestSupport, Driver, Variation } from "../model/language.js";
import type { SessionRequest, Step } from "../model/protocol.js";
import { DriverProcess, type Fault } from "./driver-process.js";
import { candidatesFor, programAt } from "./interpreters.js";

/** Starting an interpreter and importing a package may take longer than any one example. */
const START_SECONDS = 60;

export interface Job extends Pick<SessionRequest, "file" | "origin" | "data" | "scopes"> {
  language: string;
  support: Pick<DoctestSupport, "driver">;
  /** Default: the project's folder. */
  cwd?: string;
  /** Nothing that an earlier job left behind may be seen. */
  clean?: boolean;
  /** This run confirms a fix, in another environment than the first run had. */
  varied?: { env: Record<string, string>; variation: Variation };
  steps: (Step & { timeout: number })[];
}

/** Why a session stopped before its last step was done. */
export type Interruption =
  | { kind: "interpreter"; message: string; help: string; detail?: string }
  | { kind: "load"; message: string; detail?: string; outcome?: Outcome }
  | { kind: "fault"; fault: Fault; detail?: string };

export interface JobResult {
  /** One for each step that finished. */
  outcomes: Outcome[];
  interruption?: Interruption;
  /** No other job had run in its interpreter. */
  wasFirst?: boolean;
  /** Keeps later jobs out of that interpreter, once it is known to hold something that makes examples fail. */
  retire?(): void;
}

export interface LaneOptions {
  config: Config;
  root: string;
  /** From `childEnvironment`. */
  env: Record<string, string>;
}

export const driverFor = (
  { support, varied }: Pick<Job, "support" | "varied">,
  { config, root, env }: LaneOptions,
): Driver =>
  support.driver({
    config,
    root,
    env: varied?.env ?? env,
    // The first run's seed is 1, so a driver that knows only of `confirming` takes its other seed where ours differs.
    confirming: varied !== undefined && varied.variation.seed !== 1,
    variation: varied?.variation,
  });

export function describeFault(fault: Fault): string {
  switch (fault.event) {
    case "timeout":
      return `did not finish in ${fault.seconds} s`;
    case "flood":
      return `printed more than ${LIMITS.outputBytes / 2 ** 20} MiB`;
    case "garbled":
      return "got a reply from its driver that breaks the protocol";
    case "end":
      return fault.signal
        ? `crashed the interpreter (${fault.signal})`
        : `ended the interpreter with status ${fault.status ?? 0}`;
  }
}

/** Runs jobs one after another, keeping reusable drivers alive between them. */
export class Lane {
  readonly #idle = new Map<string, DriverProcess>();
  readonly #retired = new WeakSet<DriverProcess>();
  readonly #marker = `docmend-${randomBytes(12).toString("hex")}:`;

  constructor(
    private readonly options: LaneOptions,
    /** Gives the folder in which guarded steps may write. */
    private readonly scratch: () => string,
  ) {}

  async run(job: Job): Promise<JobResult> {
    const driver = driverFor(job, this.options);
    const kind = JSON.stringify([job.language, driver.args, driver.env, job.varied]);
    const isKept = driver.reusable && !(job.clean && driver.keepsState && !driver.startsClean);
    const used = isKept ? this.#takeIdle(kind) : undefined;
    const child = used ?? (await this.#start(job, driver));
    if (!(child instanceof DriverProcess)) return { outcomes: [], interruption: child };

    const { root } = this.options;
    const { file, origin, data, scopes, cwd = root } = job;
    const steps = job.steps.map(({ timeout: _timeout, ...step }) => step);
    const request: SessionRequest = {
      version: 1,
      marker: this.#marker,
      root,
      file,
      cwd,
      origin,
      outputLimit: LIMITS.outputBytes,
      data,
      scopes,
      scratch: steps.some(({ guarded }) => guarded) ? this.scratch() : undefined,
      clean: job.clean || undefined,
      steps,
    };
    child.send(driver.encode?.(request) ?? `${JSON.stringify(request)}\n`, { last: !driver.reusable });

    const result = await this.#follow(job, driver, child);
    const { interruption } = result;
    const goesOn = driver.startsClean || driver.oneProcess;
    const clean = !interruption || (goesOn && interruption.kind === "load" && interruption.outcome);
    const ending = clean && isKept ? await child.next(START_SECONDS) : undefined;
    if (ending?.event === "end" && !("last" in ending && ending.last)) this.#idle.set(kind, child);
    else child.stop({ strays: !clean });
    return { ...result, wasFirst: !used, retire: () => this.#retired.add(child) };
  }

  #takeIdle(kind: string): DriverProcess | undefined {
    const child = this.#idle.get(kind);
    this.#idle.delete(kind);
    if (!child || !(this.#retired.has(child) || child.hasEnded)) return child;
    child.stop();
    return undefined;
  }

  close(): void {
    for (const child of this.#idle.values()) child.stop();
  }

  async #follow(job: Job, driver: Driver, child: DriverProcess): Promise<JobResult> {
    const outcomes: Outcome[] = [];
    const stopped = (interruption: Interruption): JobResult => ({ outcomes, interruption });
    const asFault = (reply: { event: string }): Fault =>
      reply.event === "ready" || reply.event === "done" ? { event: "garbled" } : (reply as Fault);

    const ready = await child.next(
      Math.max(driver.startSeconds ?? START_SECONDS, job.steps[0]?.timeout ?? 0),
    );
    if (ready.event !== "ready") {
      const message = `preparing the ${job.language} session ${describeFault(asFault(ready))}`;
      // Where one process serves all files, that it does not start is not the fault of this one.
      if (job.origin === "code" && !driver.oneProcess)
        return stopped({ kind: "load", message, detail: child.stderr });
      const detail = `${child.stderr.trimEnd()}\nTo repeat it, run: ${child.commandLine}`.trim();
      return stopped({ kind: "interpreter", message, help: helpFor(job, driver), detail });
    }
    if (ready.error !== undefined || ready.unchecked !== undefined) {
      const outcome = { output: "", ...ready };
      return stopped({ kind: "load", message: ready.error ?? "", detail: ready.trace, outcome });
    }

    for (const step of job.steps) {
      const reply = await child.next(step.timeout);
      if (reply.event !== "done")
        return stopped({ kind: "fault", fault: asFault(reply), detail: child.stderr });
      const { event: _event, output = "", ...rest } = reply;
      outcomes.push({ output, ...rest });
    }
    return { outcomes };
  }

  async #start(job: Job, driver: Driver): Promise<DriverProcess | Interruption> {
    const { config, root } = this.options;
    const { env } = job.varied ?? this.options;
    const candidates = candidatesFor(job.language, driver, config);
    const cwd = driver.reusable ? root : (job.cwd ?? root);
    let failure: unknown;
    for (const [program = "", ...args] of candidates) {
      const command = [programAt(root, program), ...args, ...driver.args];
      try {
        return await DriverProcess.start(command, {
          cwd,
          env: { ...env, ...driver.env },
          marker: this.#marker,
        });
      } catch (error) {
        failure ??= error;
      }
    }
    const cause =
      (failure as NodeJS.ErrnoException).code === "ENOENT"
        ? "it was not found"
        : describeSystemError(failure);
    const message = `cannot start the ${job.language} interpreter "${candidates[0]?.[0]}": ${cause}`;
    return { kind: "interpreter", message, help: helpFor(job, driver) };
  }
}

const helpFor = (job: Job, driver: Driver): string =>
  `Install ${driver.install}, or name it under doctest.commands.${job.language}. \`--no-doctest\` checks the rest without it.`;
