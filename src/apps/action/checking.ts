import { setOutput } from "@actions/core";
import { type BuildResult, build } from "../../commands/build.js";
import { check } from "../../commands/check.js";
import { configOf } from "../../commands/open-project.js";
import type { Config } from "../../model/config/schema.js";
import { templates } from "../../model/config/templates.js";
import type { Report } from "../../text/diagnostics/diagnostic.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { SourceFile } from "../../text/source-file.js";
import { hasFailed, type Outcome } from "../github/outcome.js";
import type { Delivery } from "./deliverable.js";
import { deliver } from "./delivery.js";
import { explain } from "./log.js";
import { placeInHead } from "./placing.js";
import { type Publishing, planPublishing } from "./publishing.js";
import { readChanges } from "./pull-request.js";
import { annotate, logOutcome, setOutputs } from "./runner-output.js";
import type { Step } from "./step.js";

interface Checked {
  report: Report;
  /** A file as it was tested, under its real path, since git knows nothing behind a link. */
  fileAt(path: string): SourceFile | undefined;
  config?: Config;
  built?: BuildResult | undefined;
  failure?: string;
}

const NO_EXAMPLES =
  "Examples and plugins were not run, because this run has secrets and a token that can write, and a pull request " +
  "could take both. Check on the event `pull_request`, and post from `workflow_run` with `command: report`.";

async function runLibrary(step: Step, publishing: Publishing | undefined): Promise<Checked> {
  const { inputs, options, event } = step;
  // A writer can start other programs on the pages.
  const builds =
    !event.isPrivileged && inputs.command !== "check" && (!options.shard || inputs.command === "build");
  try {
    const built = builds ? await build({ ...options, publication: publishing?.publication }) : undefined;
    const { report, sources, config } = built ?? (await check(options));
    const fileAt = (path: string): SourceFile | undefined => {
      const file = sources.get(path);
      return file && new SourceFile(sources.relative(sources.realPath(path)), file.text, file.encoding);
    };
    return { report, fileAt, config, built };
  } catch (error) {
    const { diagnostics = [], files = [] } = error instanceof UsageError ? error : {};
    return {
      report: {
        version: 1,
        doctests: { passed: 0, failed: 0, skipped: 0 },
        diagnostics: [...diagnostics],
        unchecked: [],
        notes: [],
      },
      fileAt: (path) => files.find((file) => file.path === path),
      failure: explain(error),
    };
  }
}

/** Without the token, and without a fix that would write it. */
function redacted({ log }: Step, report: Report): Report {
  const isClean = (text: string): boolean => log.redact(text) === text;
  const diagnostics = report.diagnostics.map((each) =>
    isClean(each.fix?.text ?? "") ? each : { ...each, fix: undefined },
  );
  return JSON.parse(log.redact(JSON.stringify({ ...report, diagnostics })));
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
      this.failures.push(this.step.log.redact(explain(error)));
      return undefined;
    }
  }
}

/** Checks, builds and publishes as the event and the inputs ask. Resolves to whether the step passes. */
export async function runChecks(step: Step): Promise<boolean> {
  const { event, context, log, attempts } = step;
  if (event.isPrivileged) attempts.warn(NO_EXAMPLES);
  const publisher = new Publisher(step);
  const publishing = await publisher.plan();
  const { config, built, failure, fileAt, ...checked } = await runLibrary(step, publishing);
  const report = redacted(step, checked.report);
  setOutputs(step, report);
  if (built) setOutput("site", built.out);

  const { commit, findings, files } = await placeInHead(step, report.diagnostics, fileAt);
  const outcome: Outcome = {
    commit,
    tested: context.sha,
    sitename: config?.sitename ?? context.repo.repo,
    header: (config?.templates ?? templates.parse({})).comment_header,
    doctests: report.doctests,
    findings,
    notes: report.notes,
    failures: failure === undefined ? [] : [log.redact(failure)],
  };
  logOutcome(step, outcome, files);
  const changes = event.pull && findings.length > 0 ? await readChanges(step, event.pull) : undefined;
  annotate(step, outcome, changes);

  const isSound = built && publishing && !hasFailed(outcome);
  const site = isSound ? await publisher.guard(() => publishing.publish(built)) : undefined;
  if (site) setOutput("url", site.url);
  for (const text of publisher.failures) log.annotate("error", text);
  const delivery: Delivery = {
    outcome: { ...outcome, failures: [...outcome.failures, ...publisher.failures] },
    isComplete: failure === undefined,
    pull: event.pull,
    files,
    changes,
    site,
    templates: config?.templates,
  };
  await deliver(step, delivery);
  return !hasFailed(delivery.outcome);
}
