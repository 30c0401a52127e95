import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setOutput } from "@actions/core";
import { context } from "@actions/github";
import { build } from "../commands/build.js";
import { Collector } from "../diagnostics/collector.js";
import { countBySeverity } from "../diagnostics/diagnostic.js";
import { messageOf, UserError } from "../diagnostics/errors.js";
import { createClient } from "../github/client.js";
import { openProject } from "../project/project.js";
import { describe, placeOf, titleOf } from "../report/annotations.js";
import { readInputs } from "./inputs.js";
import { JobLog } from "./log.js";
import { planPublishing, prunePreviews } from "./publishing.js";
import type { ActionRun } from "./run.js";
import { onCancel } from "./signals.js";

function startRun(log: JobLog): ActionRun {
  const inputs = readInputs();
  const { env } = process;
  const top = env.GITHUB_WORKSPACE ?? process.cwd();
  const { config, doctest, token } = inputs;
  return {
    inputs,
    context,
    log,
    onCancel,
    octokit: createClient(token, context.apiUrl, (text) => log.info(text)),
    options: { root: resolve(top, inputs.root), top, config, env, doctest, secrets: [token] },
    temp: mkdtempSync(join(env.RUNNER_TEMP ?? tmpdir(), "docmend-")),
  };
}

/** Runs the action, and resolves to its exit status. */
export async function main(): Promise<number> {
  const log = new JobLog();
  try {
    const run = startRun(log);
    const { config } = await openProject(run.options, new Collector());
    if (context.payload.action === "closed") {
      await prunePreviews(run, config);
      return 0;
    }
    const publishing = await planPublishing(run, config);
    const result = await build({ ...run.options, publication: publishing?.publication });
    const { diagnostics } = result.report;
    for (const each of diagnostics)
      log.annotate(each.severity, describe(each), { ...placeOf(each), title: titleOf(each) });
    const errors = countBySeverity(diagnostics, "error");
    setOutput("errors", errors);
    setOutput("site", result.out);
    if (errors === 0 && publishing) setOutput("url", (await publishing.publish(result)).url);
    return errors > 0 ? 1 : 0;
  } catch (error) {
    log.annotate(
      "error",
      error instanceof UserError ? `${error.message}\nhelp: ${error.help}` : messageOf(error),
    );
    return 1;
  }
}
