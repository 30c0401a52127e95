import { join, posix, resolve } from "node:path";
import { interruptibly } from "../base/interrupts.js";
import type { Options } from "../model/options.js";
import type { Site } from "../model/site.js";
import type { Writer, WriterContext } from "../model/writer.js";
import { digestOf } from "../project/cache.js";
import { OutputFolder } from "../project/output-folder.js";
import { OutputStamps } from "../project/output-stamps.js";
import type { Project } from "../project/project.js";
import { stateFolder } from "../project/state-folder.js";
import { suggest } from "../text/diagnostics/nearest.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import { isInside } from "../text/source-store.js";
import { type Analysis, analyze } from "./analyze.js";
import { withBaseline } from "./baseline/apply.js";
import { BUILT_IN_WRITERS } from "./built-ins.js";
import { type CheckResult, resultOf } from "./check.js";

/** The options of `build`. */
export interface BuildOptions extends Options {
  /** Absolute, or relative to `root`. Default: `.docmend/site`. */
  out?: string;
  /** In place of `format` in the configuration. */
  formats?: readonly string[];
}

/** What `build` found, and what it wrote. */
export interface BuildResult extends CheckResult {
  site: Site;
  /** The folder that was written, absolute. */
  out: string;
}

async function writerNamed(name: string, { extensions }: Project): Promise<Writer> {
  const added = extensions.writers.find((writer) => writer.name === name);
  const writer =
    added ?? (Object.hasOwn(BUILT_IN_WRITERS, name) ? await BUILT_IN_WRITERS[name]?.() : undefined);
  if (writer) return writer;
  const known = [...Object.keys(BUILT_IN_WRITERS), ...extensions.writers.map((each) => each.name)];
  throw new UsageError(
    `format "${name}" is not a known writer`,
    suggest(name, known, `Use ${known.join(", ")}.`),
  );
}

function outputPath({ root, files, sources }: Project, out: string | undefined): string {
  if (out === undefined) return stateFolder(root, "site");
  const path = resolve(root, out);
  const source = files.sourceFolder === undefined ? undefined : sources.absolute(files.sourceFolder);
  if (source !== undefined && isInside(source, path)) {
    throw new UsageError(
      `the output ${out} is inside the folder of pages, so the next build would copy it`,
      "Give --out a folder elsewhere.",
    );
  }
  return path;
}

async function write(
  writers: readonly Writer[],
  { project, site, findings }: Analysis,
  output: OutputFolder,
): Promise<void> {
  const { cache } = project;
  let reports = 0;
  for (const [done, writer] of writers.entries()) {
    project.options.onProgress?.({ stage: `writing ${writer.name}`, done, total: writers.length });
    const subfolder = writer.name === "html" ? "" : writer.name;
    const emit: WriterContext["emit"] = (path, content) => output.write(posix.join(subfolder, path), content);
    const emitFrom: WriterContext["emitFrom"] = (path, inputs, make) => {
      const [file, key, reportsBefore] = [posix.join(subfolder, path), digestOf(...inputs), reports];
      if (output.keep(file, key)) return;
      const content = make();
      output.write(file, content, reports === reportsBefore ? key : undefined);
    };
    await writer.write(site, {
      emit,
      ...(cache.isKept && { emitFrom }),
      folder: join(output.path, subfolder),
      env: project.pool.env,
      remember: (name) => cache.store(`${writer.name}-${name}`).remember,
      locateConfig: project.locateConfig,
      report(diagnostic) {
        reports++;
        findings.report(diagnostic);
      },
      note(remark) {
        reports++;
        findings.note(remark);
      },
    });
  }
}

/** Checks, then writes each format. It writes even if there are errors, so that they can be seen in place. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const analysis = await analyze(options, { formats: options.formats });
  const { project, built } = analysis;
  // An empty site, once deployed, would take the place of the real one.
  if (!built && project.files.pages.length === 0 && project.files.code.length === 0) {
    throw new UsageError(
      `${project.root} has no pages and no code`,
      "Check the root, or set `source` to the folder of your pages.",
    );
  }
  const builder = built && new (await import("./builder/write.js")).BuilderOutput(built);
  const writers = await Promise.all(
    [...new Set(options.formats ?? project.config.format)].map((name) =>
      name === "html" && builder ? builder.writer : writerNamed(name, project),
    ),
  );
  const out = outputPath(project, options.out);
  builder?.checkApart(out);
  const site = builder?.siteOf(analysis.site) ?? analysis.site;
  const stamps = new OutputStamps(project.cache, out);
  // The site of an earlier build stays as it is.
  if (site.notBuilt === undefined)
    await interruptibly(() =>
      OutputFolder.fill(out, { isPrivate: options.out === undefined, stamps }, (output) =>
        write(writers, analysis, output),
      ),
    );
  stamps.save();
  project.cache.save();
  return withBaseline({ ...resultOf(analysis), site, out }, options);
}
