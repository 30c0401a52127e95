import { groupBy } from "../../base/collections.js";
import { describeFault, type Interruption, type Job, type JobResult } from "../../doctest/lane.js";
import { runJobs } from "../../doctest/pool.js";
import type { SiteContext } from "../context.js";
import type { PageDraft } from "../draft.js";
import { report } from "../passage.js";
import type { ExampleBlock } from "./plan.js";

type Session = [ExampleBlock, ...ExampleBlock[]];

const rule = "example-block";

function sessionsOf(examples: readonly ExampleBlock[]): Session[] {
  const runnable = examples.filter(({ steps }) => steps.length > 0);
  return [...groupBy(runnable, ({ session }) => session).values()];
}

/** Runs the examples of pages. */
export class ExampleRunner {
  /** Languages whose interpreter did not start. That is said once. */
  readonly #absent = new Set<string>();

  constructor(private readonly context: SiteContext) {}

  /** The sessions of one page run in order, since one may read the files of another. */
  async run(draft: PageDraft, examples: readonly ExampleBlock[], cwd: string): Promise<void> {
    const { pool, sources, secrets } = this.context.project;
    const sessions: Session[] = [];
    const jobs: Job[] = [];
    for (const session of sessionsOf(examples)) {
      const { language } = session[0];
      if (!language || this.#absent.has(language.name)) continue;
      const steps = session.flatMap(({ steps, timeout }) => steps.map((step) => ({ ...step, timeout })));
      sessions.push(session);
      jobs.push({
        language: language.name,
        support: await language.doctests(),
        file: sources.absolute(draft.file),
        origin: "page",
        cwd,
        steps,
      });
    }
    const results = secrets.conceal(await runJobs(jobs, { ...pool, jobs: 1 }));
    for (const [at, session] of sessions.entries()) this.#deal(session, results[at] ?? { outcomes: [] });
  }

  /** Gives each block its outcomes. After an error the rest is not judged, since it may only follow from that. */
  #deal(session: Session, { outcomes, interruption }: JobResult): void {
    let done = 0;
    for (const example of session) {
      const own = outcomes.slice(done, done + example.steps.length);
      done += example.steps.length;
      if (own.length < example.steps.length) {
        if (interruption) this.#reportInterruption(example, interruption);
        return;
      }
      const { tag } = example.block.fence;
      const { error, trace } = (tag !== "@repl" && own[0]) || {};
      if (error !== undefined) {
        const message = `this ${tag} block failed: ${error.trim().split("\n")[0]}`;
        const help = "Correct the code. Blocks share variables only if they have the same name.";
        report(example.spot, { rule, message, help, notes: [(trace || error).trimEnd()] });
        return;
      }
      example.outcomes = own;
    }
  }

  #reportInterruption({ spot, block, language }: ExampleBlock, interruption: Interruption): void {
    const notes = interruption.detail?.trim() ? [interruption.detail.trimEnd()] : undefined;
    if (interruption.kind === "interpreter") {
      const { message, help } = interruption;
      if (!this.#absent.has(language?.name ?? ""))
        report(spot, { rule: "interpreter", message, help, notes });
      this.#absent.add(language?.name ?? "");
      return;
    }
    const cause =
      interruption.kind === "fault"
        ? describeFault(interruption.fault)
        : `could not start: ${interruption.message}`;
    const help = `Correct the code, or give it more time with "${block.fence.tag}; timeout=120".`;
    report(spot, { rule, message: `this ${block.fence.tag} block ${cause}`, help, notes });
  }
}
