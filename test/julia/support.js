import { join } from "node:path";
import { openProject } from "#src/commands/open-project.js";
import { julia } from "#src/languages/julia/index.js";
import { Collector } from "#src/text/diagnostics/collector.js";
import { lines, project } from "../support/project.js";

export const PROJECT_TOML = lines('name = "Shapes"', 'uuid = "5f0a3c52-7d1e-4b86-9c34-2e8b6a1d7f90"');

export const fence = (info, ...content) => lines(`\`\`\`${info}`, ...content, "```");

/** A project whose Julia answers each input with its entry in `recorded`: a text, or `{ output, error }`. */
export function replayed(files, recorded, config = {}) {
  const commands = { julia: [process.execPath, join(import.meta.dirname, "replay.js")] };
  const made = project({
    ...files,
    "recorded.json": JSON.stringify(recorded),
    "docmend.yml": JSON.stringify({ ...config, doctest: { commands, ...config.doctest } }),
  });
  const requests = () =>
    made
      .read("requests.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  return { ...made, requests };
}

/** The configuration and the API of a project with these files, and what reading them reported. */
export async function opened(files) {
  const findings = new Collector();
  const {
    config,
    locateConfig,
    sources,
    files: found,
  } = await openProject({ root: project(files).root }, findings);
  const api = await julia.api({
    config,
    rootPath: "",
    files: await Promise.all(found.code.map((path) => sources.read(path))),
    sources,
    report: (diagnostic) => findings.report(diagnostic),
    note: (remark) => findings.note(remark),
  });
  return { config, locateConfig, api, findings };
}

/** The package `Shapes` with this code in its module, from line 2 on. */
export const shapes = (code, more = {}) =>
  opened({ "Project.toml": PROJECT_TOML, "src/Shapes.jl": `module Shapes\n${code}\nend\n`, ...more });
