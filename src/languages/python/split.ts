import type { CodeBlock } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import type { Mark, PythonBlock } from "./blocks.js";
import type { PythonExample } from "./example.js";
import { namedCharacters } from "./literals.js";
import { splitPrints } from "./prints.js";
import { scriptOf } from "./script.js";
import { splitSession } from "./session.js";

function examplesOf(block: PythonBlock, context: ReadContext): PythonExample[] {
  const flags = block.flags ?? context.config.doctest.python_flags ?? [];
  if (block.script) return [scriptOf(block, flags)];
  const session = block.prints ? undefined : splitSession(block, flags, context);
  if (session || block.origin === "code") return session ?? [];
  return splitPrints(block) ?? (block.fence || block.prelude ? [scriptOf(block, [])] : []);
}

function skipReason({ flags }: PythonExample, marks: readonly Mark[]): string | undefined {
  if (flags.has("SKIP")) return "is marked +SKIP";
  if (flags.has("REMOTE_DATA")) return "is marked +REMOTE_DATA";
  return marks.find(({ skip }) => skip)?.skip;
}

/** For an output checker that conf.py may put in the place of doctest's. */
function statedBy({ want, errorAt, flags }: PythonExample, { addsDefaults = false }: PythonBlock): object {
  const textFrom = (at: number): string => want.slice(at).reduce((text, line) => `${text}${line}\n`, "");
  return { output: textFrom(0), error: errorAt && textFrom(errorAt), flags: [...flags], addsDefaults };
}

/** The examples of a block, with what its flags and its toolchain say of each. */
export function split(written: CodeBlock, context: ReadContext): PythonExample[] {
  const block = written as PythonBlock;
  const spent = new Set<Mark>();
  const needsLines = block.marks?.length || block.sessionData?.pytest?.runs === "sybil";
  return examplesOf(block, context).flatMap((example, index): PythonExample[] => {
    const line = needsLines ? block.text.locate(example.range).line : 0;
    const marks = (block.marks ?? []).filter(
      (mark) => mark.line <= line && line <= mark.endLine && !spent.has(mark),
    );
    for (const mark of marks) if (mark.once) spent.add(mark);
    const reason = skipReason(example, marks);
    if (reason) return example.role === "code" ? [] : [{ ...example, role: "skipped", reason }];
    const { flags } = example;
    const skipIf = marks.find((mark) => mark.skipIf)?.skipIf ?? block.skipIf;
    const requires = marks.flatMap((mark) => mark.requires ?? []);
    const warnings = flags.has("IGNORE_WARNINGS") ? "ignore" : flags.has("SHOW_WARNINGS") && "show";
    const characters = namedCharacters(example.expected);
    const data = {
      ...(characters.length > 0 && { characters }),
      ...(block.runBy === undefined ? example.role === "test" && { keepsStderr: true } : { index }),
      ...(line > 0 && { line }),
      ...(skipIf && { skipIf }),
      ...(requires.length > 0 && { requires }),
      ...(warnings && { warnings }),
      ...(block.sessionData?.conf && example.role === "test" && { stated: statedBy(example, block) }),
      ...example.data,
    };
    return [{ ...example, data, isRunByTool: block.runBy !== undefined }];
  });
}
