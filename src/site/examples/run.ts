import { groupBy } from "../../base/collections.js";
import { firstLine } from "../../doctest/failures.js";
import { describeFault, driverFor, type Interruption, type JobResult } from "../../doctest/lane.js";
import { type Pool, withPool } from "../../doctest/pool.js";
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
class ExampleRunner {
  /** Languages whose interpreter did not start, or could not load the project. That is said once. */
  readonly #absent = new Set<string>();

  constructor(
    private readonly context: SiteContext,
    private readonly pool: Pool,
  ) {}

  /** The sessions of one page run in order, since one may read the files of another. */
  async run(draft: PageDraft, examples: readonly ExampleBlock[], cwd: string): Promise<void> {
    const { pool: options, sources, secrets } = this.context.project;
    for (const session of sessionsOf(examples)) {
      const { language } = session[0];
      if (!language || this.#absent.has(language.name)) continue;
      const support = await language.doctests();
      const result = await this.pool.run({
        language: language.name,
        support,
        file: sources.absolute(draft.file),
        origin: "page",
        cwd,
        clean: !driverFor({ support }, options).oneProcess,
        steps: session.flatMap(({ steps, timeout }) => steps.map((step) => ({ ...step, timeout }))),
      });
      this.#deal(session, secrets.conceal(result));
    }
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
        const message = `this ${tag} block failed: ${firstLine(error)}`;
        const help = "Correct the code. Blocks share variables only if they have the same name.";
        report(example.spot, { rule, message, help, notes: [(trace || error).trimEnd()] });
        return;
      }
      example.outcomes = own;
    }
  }

  #reportInterruption({ spot, block, language }: ExampleBlock, interruption: Interruption): void {
    const notes = interruption.detail?.trim() ? [interruption.detail.trimEnd()] : undefined;
    const { tag } = block.fence;
    if (interruption.kind === "fault") {
      const help = `Correct the code, or give it more time with "${tag}; timeout=120".`;
      report(spot, { rule, message: `this ${tag} block ${describeFault(interruption.fault)}`, help, notes });
      return;
    }
    if (this.#absent.has(language?.name ?? "")) return;
    this.#absent.add(language?.name ?? "");
    if (interruption.kind === "interpreter")
      report(spot, { rule: "interpreter", message: interruption.message, help: interruption.help, notes });
    else {
      const message = `this ${tag} block, and the others in its language, could not start: ${firstLine(interruption.message)}`;
      report(spot, { rule, message, help: "Install the project's packages in an earlier step.", notes });
    }
  }
}

export const withRunner = (
  context: SiteContext,
  work: (runner: ExampleRunner) => Promise<void>,
): Promise<void> => withPool(context.project.pool, (pool) => work(new ExampleRunner(context, pool)));
