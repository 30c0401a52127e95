// The `Sybil(…)` calls of a conftest.py: which files they take, and which kinds of example.
import { posix } from "node:path";
import { type PythonBlock, pythonBlock } from "../../../languages/python/blocks.js";
import { IGNORE_TRAILING_WHITESPACE } from "../../../languages/python/plugin-flags.js";
import { type Call, callsIn, Script } from "../../../languages/python/static-values.js";
import { FLAGS } from "../../../model/config/python-flags.js";
import type { CodeBlock } from "../../../model/example.js";
import type { BlockSource, Conventions, ToolContext } from "../../../model/toolchain.js";
import { MappedText } from "../../../text/mapped-text.js";
import { folderOf, isWithin, nameOf } from "../names.js";
import { pytestProject } from "../project.js";
import { documentAt, inOrder, PROMPT, sessionFences, withPromptsBetween } from "../raw-text.js";
import { fnmatch } from "../selection.js";
import { clearingBlocks, withMarks } from "./comments.js";
import { directivesIn, fencesIn, withoutOptions } from "./regions.js";

interface Sybil {
  takes(path: string): boolean;
  /** It runs every prompt of the text. */
  prompts: boolean;
  /** It runs Python's code blocks. */
  code: boolean;
  flags: string[];
  future: string[];
}

function sybilOf({ positional, keywords }: Call, script: Script): Sybil {
  const strings = (...keys: string[]): string[] => keys.flatMap((key) => script.strings(keywords.get(key)));
  const home = folderOf(script.path);
  const folder = script.pathOf(keywords.get("path") ?? [], home) ?? home;
  const [patterns, excludes] = [
    [...strings("pattern", "patterns"), ...script.strings(positional[1])],
    strings("exclude", "excludes"),
  ];
  const filenames = strings("filenames");
  const parsers = script.expanded(keywords.get("parsers") ?? positional[0]);
  const calls = callsIn(parsers, /Parser$/);
  const runsPython = (call: Call): boolean =>
    /CodeBlock/.test(call.name) &&
    (/Python/.test(call.name) ||
      script.strings([...call.positional, ...call.keywords.values()].flat()).includes("python"));
  return {
    takes(path) {
      if (!isWithin(folder, path) || !isWithin(home, path)) return false;
      const parts = posix.relative(`/${folder}`, `/${path}`).split("/");
      // As pathlib matches: from the right, one name for each part of the pattern.
      const matches = (pattern: string): boolean => {
        const wanted = pattern.replace(/^\.\//, "").split("/").reverse();
        return (
          wanted.length <= parts.length && wanted.every((each, at) => fnmatch(each, parts.at(-1 - at) ?? ""))
        );
      };
      return (patterns.some(matches) || filenames.includes(nameOf(path))) && !excludes.some(matches);
    },
    prompts: calls.some(({ name }) => /DocTest/.test(name)),
    code: calls.some(runsPython),
    flags: FLAGS.filter((flag) => parsers.some(({ text }) => text === flag)),
    future: calls.filter(runsPython).flatMap((call) => script.strings(call.keywords.get("future_imports"))),
  };
}

function codeBlocks(text: MappedText, future: readonly string[], isMarkdown: boolean): PythonBlock[] {
  const fences = (isMarkdown ? fencesIn(text) : []).flatMap(({ info, content }) => {
    if (/^\{(code-block|code|code-cell|sourcecode)\}\s*python$/.test(info)) return [withoutOptions(content)];
    return info === "python" ? [content] : [];
  });
  return [...fences, ...directivesIn(text).map(({ content }) => content)]
    .filter((content) => !content.text.trimStart().startsWith(">>>"))
    .map((content) => pythonBlock(content, { script: { future } }));
}

function blocksIn(text: MappedText, found: readonly CodeBlock[], sybils: readonly Sybil[]): PythonBlock[] {
  const [prompts, code] = [sybils.some((each) => each.prompts), sybils.some((each) => each.code)];
  const future = sybils.flatMap((each) => each.future);
  const scripts = code ? codeBlocks(text, future, text.file.path.endsWith(".md")) : [];
  const fences = sessionFences(found, text.file).filter((block) =>
    block.text.text.trimStart().startsWith(">>>")
      ? prompts || (code && block.fence?.tag === "python")
      : prompts && !code,
  );
  const blocks = [...scripts, ...fences, ...clearingBlocks(text)];
  return withMarks(
    (prompts ? withPromptsBetween(blocks, text) : inOrder(blocks)).map((block) => ({
      ...block,
      runBy: "Sybil",
      inferred: false,
    })),
    text,
  );
}

export function readSybil(conftests: readonly string[], context: ToolContext): Conventions | undefined {
  const project = pytestProject(context);
  const sybils = conftests
    .filter((path) => project.text(path).includes("Sybil"))
    .map((path) => new Script(path, project.text(path)))
    .flatMap((script) => callsIn(script.tokens, /^Sybil$/).map((call) => sybilOf(call, script)))
    .filter(({ prompts, code }) => prompts || code);
  if (sybils.length === 0) return undefined;
  const runFor = (path: string) => project.runsFor(path).find((run) => run.reaches(path));
  const taken = context.paths.filter(
    (path) =>
      sybils.some((each) => each.takes(path)) && runFor(path) && /python|>>>/.test(project.text(path)),
  );

  function adapt(found: CodeBlock[], { file, document }: BlockSource): CodeBlock[] {
    const run = taken.includes(file.path) && runFor(file.path);
    if (!run) return found;
    const own = sybils.filter((each) => each.takes(file.path));
    const settings: Partial<PythonBlock> = {
      flags: [...own.flatMap((each) => each.flags), IGNORE_TRAILING_WHITESPACE],
      sessionData: { sharesPage: true, pytest: project.host("sybil", file.path, run) },
    };
    if (!document) {
      return found.flatMap((docstring) => {
        if (docstring.tentative || docstring.inferred) return [docstring];
        const { origin, owner } = docstring;
        const blocks = blocksIn(docstring.text, [], own);
        // Its blocks are one scope, so that they run again together.
        const options = { ...docstring.options, name: `${owner}` };
        return blocks.length > 0
          ? blocks.map((block) => ({ ...block, ...settings, origin, owner, options }))
          : [docstring];
      });
    }
    const blocks = blocksIn(MappedText.of(file), found, own).map((block) => ({ ...block, ...settings }));
    const isLeft = (block: CodeBlock): boolean =>
      block.language !== "python" ||
      block.text.file !== file ||
      (PROMPT.test(block.text.text) &&
        !own.some((each) => each.prompts) &&
        !blocks.some(({ text }) => text === block.text));
    return [...blocks, ...found.filter(isLeft)];
  }

  return {
    documents: taken.filter((path) => !path.endsWith(".py")).map(documentAt),
    code: taken.filter((path) => path.endsWith(".py")),
    adapt,
    failsOn: ({ rule, file }) => rule === "doctest-syntax" && taken.includes(file),
  };
}
