import { withTemporaryFolder } from "../../base/folders.js";
import { inParallel } from "../../base/parallel.js";
import type { SiteContext } from "../context.js";
import type { PageDraft } from "../draft.js";
import { type ExampleBlock, examplesOf } from "./plan.js";
import { ExampleView } from "./show.js";
import { folderStandingAt } from "./surroundings.js";

type PageExamples = [PageDraft, ExampleBlock[]];

async function runAll(pages: readonly PageExamples[], context: SiteContext): Promise<void> {
  const [{ withRunner }, { Scratch }] = await Promise.all([import("./run.js"), import("./scratch.js")]);
  const { pool, options, conventions, sources } = context.project;
  const { folder = "", cwd } = [...conventions.values()].find((each) => each.examples)?.examples ?? {};

  let done = 0;
  await withTemporaryFolder("examples", async (temporary) => {
    const scratch = new Scratch(folderStandingAt(folder, sources.top, temporary), context.files);
    const folderOf = ({ path }: PageDraft): string =>
      cwd === undefined ? scratch.folderOf(path) : sources.absolute(cwd);
    await withRunner(context, (runner) =>
      inParallel(pages.values(), Math.min(pool.jobs, pages.length), async ([draft, examples]) => {
        await runner.run(draft, examples, folderOf(draft));
        options.onProgress?.({ stage: "running examples", done: ++done, total: pages.length });
      }),
    );
    scratch.collect();
  });
}

/** Expands `@example`, `@repl`, `@setup` and `@eval`. A block that does not run is shown as its source. */
export async function expandExamples(drafts: readonly PageDraft[], context: SiteContext): Promise<void> {
  const { options, selected } = context.project;
  const pages = await Promise.all(
    drafts.map(async (draft): Promise<PageExamples> => [draft, await examplesOf(draft, context)]),
  );
  const mayRun = options.doctest !== false && (options.shard?.index ?? 1) === 1;
  const runnable = pages
    .filter(([draft]) => mayRun && (selected?.has(draft.file) ?? true))
    .map(([draft, examples]): PageExamples => [draft, examples.filter(({ block }) => !block.meta.Draft)])
    .filter(([, examples]) => examples.length > 0);
  if (runnable.length > 0) await runAll(runnable, context);

  for (const [draft, examples] of pages) {
    const view = new ExampleView(draft, context);
    for (const example of examples) {
      const { block, outcomes, steps } = example;
      if (!outcomes && steps.length > 0) {
        draft.unrun.push(steps.map(({ code }) => code).join(""));
        draft.incomplete ||= block.fence.tag === "@eval";
      }
      draft.replace(block, await view.nodesOf(example));
    }
  }
}
