import { openProject } from "#src/commands/open-project.js";
import { withPool } from "#src/doctest/pool.js";
import { Collector } from "#src/text/diagnostics/collector.js";
import { temporaryFolder } from "./project.js";

/** The outcomes of `[mode, code]` steps in one session, as set-up code and `@example` blocks run them. */
export async function runSteps(language, steps) {
  const { pool, languages, root } = await openProject(
    { root: temporaryFolder(), env: process.env },
    new Collector(),
  );
  const job = {
    language,
    support: await languages.named(language).doctests(),
    file: root,
    origin: "page",
    steps: steps.map(([mode, code]) => ({ mode, code, timeout: 60 })),
  };
  return (await withPool(pool, (lanes) => lanes.run({ ...job, clean: true }))).outcomes;
}
