import { setOutput } from "@actions/core";
import { configOf } from "../../commands/open-project.js";
import { plural } from "../../text/text.js";
import { earlierVerdict } from "../github/check-run.js";
import { runChecks } from "./checking.js";
import { explain, JobLog } from "./log.js";
import { prunePreviews } from "./publishing.js";
import { forgetPreviews } from "./pull-request.js";
import { type Step, startStep } from "./step.js";

/**
 * A run for some other label takes the place of the last one in the pull request's checks, so it must end as that
 * one did. Resolves to undefined where that is not known, or where later steps may want a site.
 */
async function repeatVerdict({ event, inputs, context, api, log }: Step): Promise<boolean | undefined> {
  const { pull, isRelabelling } = event;
  if (!pull || !isRelabelling || context.runAttempt > 1) return undefined;
  if (inputs.command === "build" || inputs.command === "deploy") return undefined;
  const verdict = await earlierVerdict(api, { commit: pull.head, pull: pull.number }).catch(() => undefined);
  if (!verdict) return undefined;
  setOutput("errors", verdict.errors);
  setOutput("warnings", verdict.warnings);
  const text = `Only a label changed. The last run on this commit found ${plural(verdict.errors, "error")}; see the check "${api.scope.title}".`;
  if (verdict.errors > 0) log.annotate("error", text);
  else log.info(text);
  return verdict.errors === 0;
}

/** Resolves to whether the step passes. */
async function dispatch(step: Step): Promise<boolean> {
  const { inputs, event, options, log } = step;
  if (event.isClosing) {
    log.info("The pull request is closed, so there is nothing to check.");
    const deploys = (inputs.command === "auto" || inputs.command === "deploy") && !options.shard;
    const removed = deploys ? await prunePreviews(step, await configOf(step.options)) : [];
    // The merge's deploy may have removed this preview already, with a token that cannot edit comments.
    const own = deploys && inputs.preview && event.pull && !event.pull.isFork ? [event.pull.number] : [];
    await forgetPreviews(step, [...new Set([...own, ...removed])]);
    return true;
  }
  const reports =
    inputs.command === "report" || (inputs.command === "auto" && event.earlierRun !== undefined);
  return (
    (await repeatVerdict(step)) ??
    (reports ? (await import("./reporting.js")).runReport(step) : runChecks(step))
  );
}

/** Runs the action, and resolves to its exit status. */
export async function main(): Promise<number> {
  const log = new JobLog();
  try {
    return (await dispatch(startStep(log))) ? 0 : 1;
  } catch (error) {
    log.annotate("error", explain(error));
    return 1;
  }
}
