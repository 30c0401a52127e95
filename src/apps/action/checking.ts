import { setOutput } from "@actions/core";
import { configOf } from "../../commands/open-project.js";
import { templates } from "../../model/config/templates.js";
import type { Report } from "../../text/diagnostics/diagnostic.js";
import { withCommands } from "../github/command-line.js";
import { hasFailed, type Outcome } from "../github/outcome.js";
import type { Delivery } from "./deliverable.js";
import { deliver } from "./delivery.js";
import { explain } from "./log.js";
import { placeInHead } from "./placing.js";
import { type Publishing, planPublishing } from "./publishing.js";
import { forgetPreviews, readChanges } from "./pull-request.js";
import { annotate, logOutcome, setOutputs } from "./runner-output.js";
import { runLibrary } from "./running.js";
import type { Step } from "./step.js";

const NO_EXAMPLES =
  "Examples and plugins were not run, because this run has secrets and a token that can write, and a pull request " +
  "could take both. Check on the event `pull_request`, and post from `workflow_run` with `command: report`.";

/** Without any secret, and without a fix that would write one. */
function redacted({ log }: Step, report: Report): Report {
  const isClean = (text: string): boolean => log.redact(text) === text;
  const diagnostics = report.diagnostics.map((each) =>
    isClean(each.fix?.text ?? "") ? each : { ...each, fix: undefined },
  );
  return JSON.parse(JSON.stringify({ ...report, diagnostics }), (key, value) =>
    typeof value === "string" && key !== "file" ? log.redact(value) : value,
  );
}

/** A failure to publish fails the step, but only after the findings have been reported. */
class Publisher {
  readonly failures: string[] = [];

  constructor(private readonly step: Step) {}

  async plan(): Promise<Publishing | undefined> {
    const { inputs, options, event } = this.step;
    if (options.shard || event.isPrivileged || !["auto", "deploy"].includes(inputs.command)) return undefined;
    // The checks report a faulty configuration, at its lines.
    const config = await configOf(this.step.options).catch(() => undefined);
    return config && this.guard(() => planPublishing(this.step, config));
  }

  async guard<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      this.failures.push(withCommands(this.step.log.redact(explain(error)), this.step.commandLine));
      return undefined;
    }
  }
}

/** Checks, builds and publishes as the event and the inputs ask. Resolves to whether the step passes. */
export async function runChecks(step: Step): Promise<boolean> {
  const { event, context, log, attempts, commandLine } = step;
  if (event.isPrivileged) attempts.warn(NO_EXAMPLES);
  const publisher = new Publisher(step);
  const publishing = await publisher.plan();
  const { config, built, failure, fileAt, baselined, committed, ...checked } = await runLibrary(
    step,
    publishing?.publication,
  );
  const report = redacted(step, checked.report);
  setOutputs(step, report);
  if (built) setOutput("site", built.out);

  const { commit, findings, files } = await placeInHead(step, report.diagnostics, fileAt);
  const spelled = (advice: string): string => withCommands(advice, commandLine);
  const outcome: Outcome = {
    commit,
    tested: context.sha,
    sitename: config?.sitename ?? context.repo.repo,
    header: (config?.templates ?? templates.parse({})).comment_header,
    doctests: report.doctests,
    findings: findings.map((each) => ({
      ...each,
      help: each.help && spelled(each.help),
      notes: each.notes?.map(spelled),
    })),
    unchecked: report.unchecked,
    baselined,
    root: commandLine.root,
    notes: report.notes.map(spelled),
    failures: failure === undefined ? [] : [spelled(log.redact(failure))],
  };
  logOutcome(step, outcome, files);
  const changes = event.pull && findings.length > 0 ? await readChanges(step, event.pull) : undefined;
  const isSound = built && publishing && !hasFailed(outcome);
  // That Pages is off must not be the eleventh warning.
  annotate(step, outcome, changes, isSound ? 2 : 0);

  const site = isSound ? await publisher.guard(() => publishing.publish(built)) : undefined;
  if (site) setOutput("url", site.url);
  await forgetPreviews(step, site?.removedPreviews ?? []);
  for (const text of publisher.failures) log.annotate("error", text);
  const delivery: Delivery = {
    outcome: { ...outcome, failures: [...outcome.failures, ...publisher.failures] },
    isComplete: failure === undefined,
    pull: event.pull,
    files,
    changes,
    site,
    committed,
    templates: config?.templates,
  };
  await deliver(step, delivery);
  return !hasFailed(delivery.outcome);
}
