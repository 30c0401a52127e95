// Python's own doctest module, as a project runs it without pytest: from the command line, or in its unit tests.
import { posix } from "node:path";
import type { PythonBlock } from "../../../languages/python/blocks.js";
import { IGNORE_UNSTATED_OUTPUT } from "../../../languages/python/plugin-flags.js";
import { type Call, callsIn, Script } from "../../../languages/python/static-values.js";
import { FLAGS } from "../../../model/config/python-flags.js";
import type { CodeBlock } from "../../../model/example.js";
import type { BlockSource, Conventions, ToolContext } from "../../../model/toolchain.js";
import { commandsIn, readArguments } from "../commands.js";
import { folderOf, isSettingsFile, isTestFile, isTextPage, nameOf } from "../names.js";
import { type PytestProject, pytestProject } from "../project.js";
import { asOneText, documentAt, PROMPT } from "../raw-text.js";

interface Use {
  /** Undefined for modules that only running the test could name. */
  files?: string[];
  flags: string[];
  /** It gives the examples names or a checker of its own, which docmend does not have. */
  prepares: boolean;
}

const RUNNERS = /^(testmod|DocTestSuite|testfile|DocFileSuite)$/;
const CALLS_A_RUNNER = /\b(testmod|DocTestSuite|testfile|DocFileSuite)\(/;
const PREPARING = ["globs", "extraglobs", "setUp", "checker", "parser"];

function usesInCommands(project: PytestProject): Use[] {
  return project.commandFiles
    .flatMap((path) => commandsIn(path, project.text(path), "doctest"))
    .map(readArguments)
    .map(({ options, positional }) => ({
      files: positional.flatMap((name) => project.find(posix.join(project.context.rootPath, name))),
      flags: [...(options.get("-o") ?? []), ...(options.get("--option") ?? [])],
      prepares: false,
    }));
}

function modulesOf({ positional, keywords }: Call, script: Script, paths: readonly string[]): Use["files"] {
  const written = positional[0] ?? keywords.get("module") ?? keywords.get("m");
  if (!written || written.some(({ text }) => text === "__name__")) return [script.path];
  const name = script.strings(written)[0] ?? written.map(({ text }) => text).join("");
  const tail = `/${name.replaceAll(".", "/")}`;
  const found = paths.filter((path) => `/${path}`.replace(/(\/__init__)?\.py$/, "\0").endsWith(`${tail}\0`));
  return found.length > 0 ? found : undefined;
}

function pagesOf({ positional }: Call, script: Script, { paths, rootPath }: ToolContext): string[] {
  return positional.flatMap((written) => {
    const places = [folderOf(script.path), rootPath].map((folder) => script.pathOf(written, folder));
    const name = nameOf(script.strings(written).at(-1) ?? "");
    const alike = paths.filter((path) => nameOf(path) === name);
    return places.find((place) => place && paths.includes(place)) ?? (alike.length === 1 ? alike : []);
  });
}

function usesInScript(path: string, text: string, context: ToolContext): Use[] {
  if (!text.includes("doctest") || !CALLS_A_RUNNER.test(text)) return [];
  const script = new Script(path, text);
  return callsIn(script.tokens, RUNNERS).map((call) => {
    const words = script.expanded(call.keywords.get("optionflags")).map(({ text: word }) => word);
    return {
      files: /file/i.test(call.name)
        ? pagesOf(call, script, context)
        : modulesOf(call, script, context.paths),
      flags: FLAGS.filter((flag) => words.includes(flag)),
      prepares: PREPARING.some((key) => call.keywords.has(key)),
    };
  });
}

/** xdoctest has rules of its own, which docmend only comes near. */
function asXdoctest(block: CodeBlock): PythonBlock {
  const skipReason = "is in a docstring with a directive of xdoctest";
  const skip = /# *x?doctest: *\+(SKIP|REQUIRES)/.test(block.text.text);
  return {
    ...(block as PythonBlock),
    inferred: true,
    flags: ["ELLIPSIS", "NORMALIZE_WHITESPACE", IGNORE_UNSTATED_OUTPUT],
    options: { ...block.options, ...(skip && { skip, skipReason }) },
  };
}

export function readDoctest(context: ToolContext): Conventions {
  const project = pytestProject(context);
  const uses = [
    ...usesInCommands(project),
    ...context.paths.filter(isTestFile).flatMap((path) => usesInScript(path, project.text(path), context)),
  ];
  const usesXdoctest = [...project.commandFiles, ...context.paths.filter(isSettingsFile)].some((path) =>
    /^[^#\n]*(--xdoctest\b|-m xdoctest\b)/m.test(project.text(path)),
  );
  const isConfigured = context.isConfigured(["doctest", "python_flags"]);

  function adapt(blocks: CodeBlock[], { file, document }: BlockSource): CodeBlock[] {
    const isPython = ({ language }: CodeBlock): boolean => language === "python";
    if (!file.text.includes(">>>") || blocks.some((block) => isPython(block) && block.runBy)) return blocks;
    if (usesXdoctest && !document) return blocks.map(asXdoctest);
    const all = document ? uses : [...uses, ...usesInScript(file.path, file.text, context)];
    const named = all.filter(({ files }) => files?.includes(file.path));
    const own = named.length > 0 || document ? named : all.filter(({ files }) => !files);
    if (own.length === 0) return blocks;
    const flags = own.flatMap((use) => use.flags);
    const settings: Partial<PythonBlock> = isConfigured || flags.length === 0 ? {} : { flags };
    // A project that gives its own set-up to docmend has its examples judged as usual.
    const isPrepared = own.some((use) => use.prepares) && !context.isConfigured(["doctest", "setup"]);
    if (document && !isPrepared)
      return asOneText(blocks, file, { ...settings, runBy: "doctest", sessionData: { sharesPage: true } });
    return blocks.map((block) =>
      isPython(block) ? { ...block, ...settings, ...(isPrepared && { inferred: true }) } : block,
    );
  }

  const taken = [...new Set(uses.flatMap(({ files = [] }) => files))].filter((path) =>
    PROMPT.test(project.text(path)),
  );
  const texts = context.paths.filter(
    (path) =>
      isTextPage(posix.relative(`/${context.rootPath}`, `/${path}`)) && PROMPT.test(project.text(path)),
  );
  return {
    documents: [
      ...taken.filter((path) => !path.endsWith(".py")).map(documentAt),
      ...texts.map((path) => ({ path, format: "rst" })),
    ],
    adapt,
    failsOn: ({ rule, file }) => rule === "doctest-syntax" && taken.includes(file),
  };
}
