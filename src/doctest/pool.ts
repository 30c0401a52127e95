import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { withTemporaryFolder } from "../base/folders.js";
import type { PoolOptions } from "../project/project.js";
import { driverFor, type Job, type JobResult, Lane } from "./lane.js";

/** Runs jobs across cores, in the order in which they are asked for. */
export class Pool {
  readonly #free: Lane[] = [];
  readonly #waiting: ((lane: Lane) => void)[] = [];
  /** Holds the processes of drivers that have only one. */
  readonly #shared: Lane;
  #sharedTurn: Promise<unknown> = Promise.resolve();
  #lanes = 0;
  #closed = false;

  #scratchFolders = 0;

  /** `folder` is temporary, and lasts as long as the pool. */
  constructor(
    private readonly options: PoolOptions,
    private readonly folder: string,
  ) {
    this.#shared = new Lane(options, () => this.scratch());
  }

  /** A new, empty folder. */
  scratch(): string {
    const path = join(this.folder, String(++this.#scratchFolders));
    mkdirSync(path);
    return path;
  }

  /** An `urgent` job goes before those that wait. */
  run(job: Job, { urgent = false } = {}): Promise<JobResult & { seconds: number }> {
    if (job.clean || !driverFor(job, this.options).oneProcess) return this.#run(job, urgent);
    const result = this.#sharedTurn.then(() => this.#run(job, true, this.#shared));
    this.#sharedTurn = result.catch(() => undefined);
    return result;
  }

  /** A job of the shared lane takes one of the others too, so that no more run at once than were asked for. */
  async #run(job: Job, urgent: boolean, shared?: Lane): Promise<JobResult & { seconds: number }> {
    const lane = await this.#take(urgent);
    const start = performance.now();
    try {
      return { ...(await (shared ?? lane).run(job)), seconds: (performance.now() - start) / 1000 };
    } finally {
      if (this.#closed) shared?.close();
      this.#release(lane);
    }
  }

  /** Ends the idle interpreters, and each other one when its job is done. Waiting jobs never start. */
  close(): void {
    this.#closed = true;
    for (const lane of [...this.#free, this.#shared]) lane.close();
  }

  #take(urgent: boolean): Lane | Promise<Lane> {
    const free = this.#free.pop();
    if (free) return free;
    if (this.#lanes >= this.options.jobs)
      return new Promise((take) => this.#waiting[urgent ? "unshift" : "push"](take));
    this.#lanes++;
    return new Lane(this.options, () => this.scratch());
  }

  #release(lane: Lane): void {
    const next = this.#waiting.shift();
    if (this.#closed) lane.close();
    else if (next) next(lane);
    else this.#free.push(lane);
  }
}

export const withPool = <T>(options: PoolOptions, work: (pool: Pool) => Promise<T>): Promise<T> =>
  withTemporaryFolder("examples", async (folder) => {
    const pool = new Pool(options, folder);
    try {
      return await work(pool);
    } finally {
      pool.close();
    }
  });
