// The files that a test hands to the `find_examples` of pytest-examples, and their Python fences.
import { type PythonBlock, pythonBlock } from "../../../languages/python/blocks.js";
import { callsIn, Script } from "../../../languages/python/static-values.js";
import { noOptions } from "../../../model/example.js";
import type { Conventions, ToolContext } from "../../../model/toolchain.js";
import { MappedText, Unspellable } from "../../../text/mapped-text.js";
import { isWithin } from "../names.js";
import { pytestProject } from "../project.js";
import { documentAt, lineOf, PROMPT } from "../raw-text.js";
import { fencesIn, type Region } from "./regions.js";

const BLACKS_LINE_LENGTH = 88;

/** The tool reads a docstring as it is written, so an output goes in without escapes. */
function docstringsOf(text: MappedText): MappedText[] {
  return Array.from(text.text.matchAll(/^ *r?"""([\s\S]+?)"""/gm), ({ 0: whole, 1: body = "", index }) =>
    text.derive(
      (builder) => builder.copy(index + whole.length - body.length - 3, index + whole.length - 3),
      (edit) => {
        if (/"""|\\[NuUx]/.test(edit.text))
          throw new Unspellable("the output would break the docstring that holds it");
        return edit.text;
      },
    ),
  );
}

const settingOf = ({ info }: Region, key: string): string | undefined =>
  new RegExp(`\\b${key}=(["'])(.+?)\\1`).exec(info)?.[2];

function blockOf(region: Region, lineLength: number): PythonBlock {
  const skip = settingOf(region, "test")?.startsWith("skip");
  const name = settingOf(region, "group");
  const skipReason = 'is in a block marked `test="skip"`';
  return pythonBlock(region.content, {
    runBy: "pytest-examples",
    prints: { lineLength, fenceLine: region.line },
    options: { ...noOptions(), ...(name && { name }), ...(skip && { skip, skipReason }) },
  });
}

export function readExamples(candidates: readonly string[], context: ToolContext): Conventions | undefined {
  const project = pytestProject(context);
  const tests = candidates
    .filter((path) => project.text(path).includes("find_examples"))
    .map((path) => {
      const script = new Script(path, project.text(path));
      const [run] = project.runsFor(path);
      const written = callsIn(script.tokens, /^find_examples$/).flatMap(({ positional }) => positional);
      const lengths = callsIn(script.tokens, /^set_config$/).map(({ keywords }) =>
        script.expanded(keywords.get("line_length")),
      );
      const lineLength = lengths.map(([token]) => Number(token?.text)).find(Boolean) ?? BLACKS_LINE_LENGTH;
      const pytest = { ...project.host("examples", path, run), tests: [context.sources.absolute(path)] };
      return { places: written.flatMap((each) => script.pathOf(each, run.folder) ?? []), lineLength, pytest };
    });
  if (tests.length === 0) return undefined;
  const testFor = (path: string) => tests.find(({ places }) => places.some((place) => isWithin(place, path)));
  const taken = context.paths.filter(
    (path) => /\.(md|py)$/.test(path) && testFor(path) && /``` *(\{\.)?py/i.test(project.text(path)),
  );
  return {
    documents: taken.filter((path) => path.endsWith(".md")).map(documentAt),
    code: taken.filter((path) => path.endsWith(".py")),
    adapt(found, { file, document }) {
      const test = /\.(md|py)$/.test(file.path) && testFor(file.path);
      if (!test) return found;
      const text = MappedText.of(file);
      const blocks = (document ? [text] : docstringsOf(text))
        .flatMap(fencesIn)
        .filter(({ info, content }) => /^(\{\.)?py/i.test(info) && !PROMPT.test(content.text))
        .map((region) => blockOf(region, test.lineLength))
        .map((block) => ({ ...block, standsAlone: true, sessionData: { alone: true, pytest: test.pytest } }));
      const lines = new Set(blocks.map(lineOf));
      // The project tests this file's fences, and has chosen not to run its prompts.
      const rest = found
        .filter((block) => block.text.file !== file || !lines.has(lineOf(block)))
        .map((block) => (block.language === "python" && !block.runBy ? { ...block, inferred: true } : block));
      return [...blocks, ...rest];
    },
  };
}
