// What pytest's doctest plugin, or doctestplus in its place, makes of a project's files.
import type { PythonBlock, PythonScope } from "../../languages/python/blocks.js";
import { DEFAULT_TOLERANCE } from "../../languages/python/plugin-flags.js";
import { wordsOf } from "../../languages/python/project-files.js";
import { callsIn, Script } from "../../languages/python/static-values.js";
import { FLAGS, type Flag } from "../../model/config/python-flags.js";
import type { CodeBlock } from "../../model/example.js";
import type { BlockSource, Conventions, ToolContext } from "../../model/toolchain.js";
import { folderOf, foldersAbove, isSettingsFile, isTestFile, nameOf } from "./names.js";
import { type PytestProject, pytestProject } from "./project.js";
import { asOneText, documentAt, PROMPT } from "./raw-text.js";
import { matchesPath, type PytestRun } from "./selection.js";
import { valuesIn } from "./settings.js";

const flagsOf = (run: PytestRun): string[] =>
  "doctest_optionflags" in run.values ? run.words("doctest_optionflags") : ["ELLIPSIS"];

/** Where no command is known to run the examples, flags in any of the settings files still say how they are meant. */
function projectFlags(project: PytestProject): Flag[] {
  const { rootPath, paths } = project.context;
  const run = project.runs.find((each) => each.folder === rootPath && each.runsDoctests);
  const written = paths
    .filter((path) => !run && isSettingsFile(path) && folderOf(path) === rootPath)
    .map((path) => valuesIn(nameOf(path), project.text(path))?.doctest_optionflags);
  const flags = run ? flagsOf(run) : wordsOf(written.find(Boolean));
  return FLAGS.filter((flag) => flags.includes(flag));
}

function runThatTakes(path: string, project: PytestProject): PytestRun | undefined {
  const runs = project.runsFor(path);
  const taker = runs.find((run) => run.wants(path) && run.reaches(path));
  if (taker || !path.endsWith(".py") || runs.some((run) => run.takesModules)) return taker;
  // These names serve nothing but doctests, so somebody runs them, with a command that is not written down.
  const [plain] = runs;
  const servesDoctests = (conftest: string): boolean =>
    /doctest_namespace|DoctestModule/.test(project.text(conftest));
  const isMeant =
    project.conftestsAbove(path, plain).some(servesDoctests) || "doctest_optionflags" in plain.values;
  return isMeant && !plain.ignores(path) && !isTestFile(path) ? plain : undefined;
}

function plusSettings(
  path: string,
  run: PytestRun,
): Pick<PythonBlock, "tolerance"> & Pick<PythonScope, "requires"> {
  const limit = (name: string, usual: number): number =>
    Math.max(
      Number(run.values[`doctest_plus_${name}`] ?? usual),
      ...run.given(`--doctest-plus-${name}`).map(Number),
    );
  const requires = run.lines("doctest_subpackage_requires").flatMap((line) => {
    const [pattern = "", needed = ""] = line.split(/=(.*)/).map((part) => part.trim());
    const applies = [path, ...foldersAbove(path)].some((each) => matchesPath(pattern, each));
    return applies ? needed.split(";").map((each) => each.trim()) : [];
  });
  const { relative, absolute } = DEFAULT_TOLERANCE;
  return { tolerance: { relative: limit("rtol", relative), absolute: limit("atol", absolute) }, requires };
}

class Adapter {
  #customFlags: string[] | undefined;

  constructor(private readonly project: PytestProject) {}

  adapt(blocks: CodeBlock[], { file, document }: BlockSource): CodeBlock[] {
    const { path, text } = file;
    const isPython = ({ language }: CodeBlock): boolean => language === "python";
    if (!text.includes(">>>") || blocks.some((block) => isPython(block) && block.runBy)) return blocks;
    const run = runThatTakes(path, this.project);
    if (!run)
      return blocks.map((block) => (isPython(block) ? this.#leftOut(block as PythonBlock, path) : block));
    const settings = this.#settings(path, text, run);
    if (!document) {
      // doctest does not see the docstring of an attribute.
      return blocks.map((block) => ({ ...block, ...settings, ...(!block.inferred && { runBy: "pytest" }) }));
    }
    return asOneText(blocks, file, { ...settings, runBy: "pytest" });
  }

  #settings(path: string, text: string, run: PytestRun): Partial<PythonBlock> {
    const { project } = this;
    const { requires, tolerance } = run.usesPlus ? plusSettings(path, run) : {};
    const asksForFixtures = text.includes("getfixture");
    const host = (asksForFixtures || project.prepares(path, run)) && project.host("doctests", path, run);
    const pytest = host && { ...host, definesNames: host.definesNames || asksForFixtures };
    const isConfigured = project.context.isConfigured(["doctest", "python_flags"]);
    return {
      ...(!isConfigured && { flags: [...flagsOf(run), ...(run.usesPlus ? ["FIX"] : [])] }),
      customFlags: this.#registeredFlags(),
      tolerance,
      sessionData: {
        sharesPage: true,
        sharesProcess: true,
        ...(requires?.length && { requires }),
        ...(pytest && { pytest }),
      },
    };
  }

  /** For a file that pytest does not run. */
  #leftOut(block: PythonBlock, path: string): PythonBlock {
    const { project } = this;
    const runs = project.runsFor(path).filter((run) => run.wants(path));
    const [run] = runs;
    if (runs.some((each) => each.ignores(path))) {
      const skipReason = "is in a file that pytest is told to ignore";
      return { ...block, options: { ...block.options, skip: true, skipReason } };
    }
    if (!run || block.origin === "page") return { ...block, customFlags: this.#registeredFlags() };
    // Paths that hold nothing but tests say nothing of which docstrings are meant to run.
    const isChoice = runs.some((each) => this.#takesDocumentedCode(each));
    return {
      ...block,
      ...this.#settings(path, block.text.file.text, run),
      ...(isChoice && { inferred: true }),
    };
  }

  #takesDocumentedCode(run: PytestRun): boolean {
    return this.project.context.paths.some(
      (path) => path.endsWith(".py") && !isTestFile(path) && run.reaches(path),
    );
  }

  #registeredFlags(): string[] {
    const { project } = this;
    this.#customFlags ??= project.conftests
      .filter((path) => project.text(path).includes("register_optionflag"))
      .map((path) => new Script(path, project.text(path)))
      .flatMap((script) =>
        callsIn(script.tokens, /^register_optionflag$/).flatMap((call) => script.strings(call.positional[0])),
      );
    return this.#customFlags;
  }
}

export function readConventions(context: ToolContext): Conventions {
  const project = pytestProject(context);
  const adapter = new Adapter(project);
  const isTaken = (path: string): boolean =>
    project.runs.some((run) => run.wants(path)) &&
    project.runsFor(path).some((run) => run.wants(path) && run.reaches(path)) &&
    PROMPT.test(project.text(path));
  const taken = context.paths.filter(isTaken);
  return {
    config: { values: { doctest: { python_flags: projectFlags(project) } } },
    documents: taken.filter((path) => !path.endsWith(".py")).map(documentAt),
    code: taken.filter((path) => path.endsWith(".py")),
    adapt: (blocks, source) => adapter.adapt(blocks, source),
    failsOn: ({ rule, file }) => rule === "doctest-syntax" && taken.includes(file),
  };
}
