import { lstatSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { atExit } from "../../base/interrupts.js";
import type { Generator } from "../../model/generator.js";
import type { Project } from "../../project/project.js";
import type { Collector } from "../../text/diagnostics/collector.js";
import type { Diagnostic, Findings } from "../../text/diagnostics/diagnostic.js";
import { clip } from "../../text/text.js";
import { type Address, addressOfBuild } from "./built-site.js";
import { type CommandResult, runCommand } from "./command.js";
import { generatorsOf } from "./generators.js";
import { readLog } from "./log.js";
import { outputFolder } from "./output.js";
import { type Builder, checkOutput, type Output } from "./output-checks.js";

/** `run` is there if the command ran. */
export type Built = Output & { run?: { log: string; failed: boolean } | undefined };

const LAST_LINES = 20;

function failureOf({ failure, log, timedOut, notFound }: CommandResult, project: Project): Diagnostic {
  const lines = log
    .split("\n")
    // A stack trace of the generator's own would push out the cause.
    .filter((line) => /[^\s│]/.test(line) && !/^[\s│]+at .*(:\d+\)?|\((index \d+|<anonymous>)\))$/.test(line))
    .slice(-LAST_LINES)
    .map((line) => clip(line, 300));
  const mend = notFound
    ? "Install the generator in a step before docmend, or correct `builder.command`."
    : "Correct what these lines name. To see the whole log, run the command yourself.";
  return {
    rule: "builder",
    severity: "error",
    message: `the builder's command ${failure}`,
    help: timedOut ? "Raise `builder.timeout`, or use a command that builds once and ends." : mend,
    notes: [lines.length > 0 ? `Its last lines were:\n${lines.join("\n")}` : "It printed nothing."],
    ...project.locateConfig(["builder", "command"]),
  };
}

/** Both docmend and the generator may find one failed doctest or missing file. Ours is the finding with a remedy. */
function withoutKnown(findings: Collector): Findings {
  const known = findings.diagnostics;
  const isSame = (found: Diagnostic, own: Diagnostic): boolean =>
    found.rule === "doctest"
      ? own.rule === "doctest"
      : found.severity === "warning" && ["include", "navigation"].includes(own.rule);
  const isKnown = (found: Diagnostic): boolean =>
    known.some(
      (own) =>
        own.file === found.file &&
        own.line <= found.endLine &&
        found.line <= own.endLine &&
        isSame(found, own),
    );
  return {
    report: (found) => (isKnown(found) ? undefined : findings.report(found)),
    note: (remark) => findings.note(remark),
  };
}

/** Returns what removes them. A file that is there already is the project's, and stays as it is. */
function writeHelpers(command: string, generators: readonly Generator[], { sources }: Project): () => void {
  const helpers = generators
    .flatMap(({ helperFiles = {} }) => Object.entries(helperFiles))
    .map(([path, text]) => ({ path: sources.absolute(path), text }))
    .filter(({ path }) => command.includes(basename(path)) && !lstatSync(path, { throwIfNoEntry: false }));
  const remove = (): void => {
    forget();
    for (const { path } of helpers) rmSync(path, { force: true });
  };
  const forget = atExit(remove);
  for (const { path, text } of helpers) writeFileSync(path, text, { flag: "wx" });
  return remove;
}

async function generate(
  command: string,
  seconds: number,
  address: Address,
  project: Project,
  findings: Collector,
): Promise<Built["run"]> {
  const { root, pool, options } = project;
  const generators = generatorsOf(project);
  options.onProgress?.({ stage: "running the builder", done: 0, total: 1 });
  const removeHelpers = writeHelpers(command, generators, project);
  const env = { ...pool.env, DOCMEND_BASE_URL: address.url, DOCMEND_BASE_PATH: address.path };
  const result = await runCommand(command, { cwd: root, env, seconds }).finally(removeHelpers);
  const failed = result.failure !== undefined;
  await readLog(result.log, { failed, basePath: address.path, generators }, project, withoutKnown(findings));
  if (failed) findings.report(failureOf(result, project));
  return { log: result.log, failed };
}

/** Runs the project's own generator, and checks what it says and what it makes. */
export async function runBuilder(builder: Builder, project: Project, findings: Collector): Promise<Built> {
  const { command, output, timeout } = builder;
  // A folder that cannot be used is refused before anything runs, and again if the command made it a link.
  outputFolder(output, project);
  const address = addressOfBuild(project);
  if (command !== undefined && project.options.doctest === false)
    return {
      notBuilt: "turning doctests off also keeps the builder's command from running",
    };
  const run =
    command === undefined ? undefined : await generate(command, timeout, address, project, findings);
  if (run?.failed) return { notBuilt: "the builder's command failed", run };
  return { ...(await checkOutput(builder, address, project, findings)), run };
}
