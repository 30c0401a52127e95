import { posix } from "node:path";
import { groupBy } from "../../base/collections.js";
import type { CodeBlock } from "../../model/example.js";
import type { SurveyContext, Use } from "../../model/language.js";
import type { SourceFile } from "../../text/source-file.js";
import type { DocstringBlock } from "./docstring-blocks.js";

interface LiveDocstring {
  owner: string;
  text: string;
}

const ASSIGNS_DOCSTRINGS = /__doc__\s*\+?=(?!=)/;

/** From Python 3.13 the compiler removes a docstring's indentation, so that is left out of the comparison. */
const keyOf = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Importing runs code, so only a file with examples, or a package's module that assigns docstrings, is asked. */
function filesInDoubt(blocks: readonly DocstringBlock[], files: readonly SourceFile[]): SourceFile[] {
  const withExamples = new Set(blocks.map(({ text }) => text.file));
  const paths = new Set(files.map(({ path }) => path));
  const inPackage = ({ path }: SourceFile): boolean =>
    paths.has(posix.join(posix.dirname(path), "__init__.py"));
  const assigning = [...withExamples, ...files.filter(inPackage)].filter(({ text }) =>
    ASSIGNS_DOCSTRINGS.test(text),
  );
  return [
    ...new Set([
      ...blocks.filter((block) => block.doubtful || block.tentative).map(({ text }) => text.file),
      ...assigning,
    ]),
  ];
}

async function liveDocstrings(
  blocks: readonly DocstringBlock[],
  context: SurveyContext,
): Promise<Map<SourceFile, LiveDocstring[]>> {
  const skipped = new Set(blocks.filter(({ options }) => options.skip).map(({ text }) => text.file));
  const files = filesInDoubt(blocks, context.files).filter((file) => !skipped.has(file));
  const byPath = new Map([...context.files, ...files].map((file) => [file.path, file]));
  // Any module of the package may take a string as its docstring.
  const wide = new Set(blocks.filter(({ tentative }) => tentative).map(({ text }) => text.file));
  // The module is imported as it will be for its examples, and so only once.
  const scopes = new Map(blocks.map(({ text, sessionData }) => [text.file, sessionData]));
  const outcomes = await context.evaluate(files, (file) => ({
    code: "",
    mode: "script",
    data: { survey: wide.has(file) ? "package" : "module", scope: scopes.get(file) },
  }));
  const answers = new Map<SourceFile, LiveDocstring[]>();
  files.forEach(({ path }, at) => {
    for (const [relative, live] of Object.entries(
      (outcomes[at]?.data ?? {}) as Record<string, LiveDocstring[]>,
    )) {
      const file = byPath.get(posix.join(posix.dirname(path), relative));
      if (file) answers.set(file, live);
    }
  });
  return answers;
}

/** Where the text alone does not tell, asks `doctest` itself which docstrings each module has. */
export async function survey(
  blocks: readonly DocstringBlock[],
  context: SurveyContext,
): Promise<Map<CodeBlock, Use[]>> {
  const answers = await liveDocstrings(blocks, context);
  const uses = new Map<CodeBlock, Use[]>();
  const byText = groupBy(blocks, ({ text }) => keyOf(text.text));
  for (const block of blocks) {
    const { owner = "", text, tentative, doubtful } = block;
    // If a module cannot be imported, all its docstrings run, and so report that.
    uses.set(
      block,
      tentative || (doubtful && answers.has(text.file)) ? [] : [{ file: text.file.path, owner }],
    );
  }

  for (const [file, live] of answers) {
    const claimed = new Set<CodeBlock>();
    for (const { owner, text } of live) {
      const same = byText.get(keyOf(text)) ?? [];
      const here = same.filter((block) => block.text.file === file && !claimed.has(block));
      // Of two definitions of a name, the later one usually lives.
      const own = here.findLast((block) => block.owner === owner) ?? here[0];
      const block = own ?? same[0];
      if (own) claimed.add(own);
      if (block && (!own || own.tentative || own.doubtful)) uses.get(block)?.push({ file: file.path, owner });
      if (!block && blocks.some((each) => each.text.file === file)) {
        context.note(
          `${file.path}: the docstring of ${owner} is computed or comes from elsewhere, so its examples did not run as it has them.`,
        );
      }
    }
  }
  return uses;
}
