import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Summary } from "../github/summary-facts.js";
import type { Delivery } from "./deliverable.js";
import type { Step } from "./step.js";

/** A label starts a run only if the workflow lists `labeled`, which is not among the default types. */
function runsOnLabels({ options: { env, top } }: Step): boolean {
  const path = /\/(\.github\/workflows\/[^/@]+)@/.exec(env?.GITHUB_WORKFLOW_REF ?? "")?.[1];
  return !path || !existsSync(join(top, path)) || /\blabeled\b/.test(readFileSync(join(top, path), "utf8"));
}

function labelsOf(step: Step, { pull, templates, committed }: Delivery): Summary["labels"] {
  const { inputs, options, attempts } = step;
  const mayCommit = pull && !pull.isFork && templates && inputs.fix !== "never" && !options.shard;
  if (!mayCommit || committed?.isRefused || attempts.refused.has("pull-requests")) return "do nothing";
  return runsOnLabels(step) ? "work" : "need a rerun";
}

/** What the summaries in all three places start from. */
export function summaryOf(step: Step, delivery: Delivery, place: Summary["place"]): Summary {
  const { api, context, repositoryUrl, commandLine } = step;
  const { outcome, pull, changes, committed, site } = delivery;
  return {
    outcome,
    scope: api.scope,
    commandLine: { ...commandLine, root: outcome.root ?? commandLine.root },
    repositoryUrl,
    runUrl: `${repositoryUrl}/actions/runs/${context.runId}`,
    place,
    isPull: pull !== undefined,
    changes,
    labels: labelsOf(step, delivery),
    committed,
    site,
    plans: [],
    mended: [],
    remarks: [],
  };
}
