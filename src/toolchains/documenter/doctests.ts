// Which doctests Documenter runs, and with what set-up.
import { posix } from "node:path";
import type { DocstringData } from "../../languages/julia/doctest/docstring-blocks.js";
import type { ToolData } from "../../languages/julia/doctest/request.js";
import type { CodeBlock } from "../../model/example.js";
import type { BlockSource, Conventions, ToolContext } from "../../model/toolchain.js";
import { compileFilters } from "../../text/patterns.js";
import type { Docmeta } from "./make-jl/docmeta.js";
import type { MakeJl } from "./make-jl/index.js";
import { modulesOfFiles } from "./modules.js";

export const TITLE = "Documenter";

/** `A.B` is within `A`. A script may also call it `B`, once it has imported that. */
const isWithin = (path: readonly string[], name: string): boolean =>
  `.${path.join(".")}.`.includes(`.${name}.`);
const isSame = (path: readonly string[], name: string): boolean => `.${path.join(".")}`.endsWith(`.${name}`);

/** A later call overwrites an earlier one. */
function settingFor<Key extends keyof Docmeta>(
  key: Key,
  path: readonly string[],
  docmeta: readonly Docmeta[],
): Docmeta[Key] | undefined {
  const holds = ({ module, recursive }: Docmeta): boolean =>
    module === undefined || (recursive ? isWithin : isSame)(path, module);
  return docmeta.findLast((each) => each[key] !== undefined && holds(each))?.[key];
}

export function adapterOf(script: MakeJl, tool: ToolContext): NonNullable<Conventions["adapt"]> {
  const { docmeta = [], doctested } = script;
  const derived = new Set(Array.from(script.outputs?.pages.values() ?? [], ({ source }) => source));
  const isFree = (key: string): boolean => !tool.isConfigured(["julia", `docstring_${key}`]);
  let modules: Promise<Map<string, string[]>> | undefined;

  function inPage(block: CodeBlock, source: BlockSource): CodeBlock {
    const { path } = source.file;
    const isPage = derived.has(path) || !posix.relative(script.source ?? "", path).startsWith("..");
    if (!doctested?.pages || !isPage) return block;
    return { ...block, runBy: TITLE, sessionData: { runsBesideScript: true } satisfies ToolData };
  }

  function inDocstring(block: CodeBlock, outer: readonly string[]): CodeBlock {
    const data = block.sessionData as DocstringData;
    const path = [...outer, ...data.modules];
    const isRun = doctested?.modules.some((name) => isWithin(path, name)) === true;
    const [setup, teardown] = (["setup", "teardown"] as const).map((key) =>
      isFree(key) ? (settingFor(key, path, docmeta) ?? []) : [],
    );
    const filters = compileFilters((isFree("filters") && settingFor("filters", path, docmeta)) || []);
    const { options } = block;
    // Documenter starts afresh at each docstring, so packages use one label for unrelated examples.
    const name = options.name === undefined ? undefined : `${options.name} at ${data.start}`;
    const added: ToolData = { runsBesideScript: isRun, isPrepared: isRun || typeof setup === "string" };
    return {
      ...block,
      ...(isRun && { runBy: TITLE }),
      sessionData: { ...data, ...added },
      options: {
        ...options,
        name,
        setup: [setup ?? [], options.setup].flat(),
        teardown: [teardown ?? [], options.teardown].flat(),
        filters: [...filters, ...options.filters],
      },
    };
  }

  return async (blocks, source) => {
    const isOurs = ({ language }: CodeBlock): boolean => language === "julia";
    if (source.document) return blocks.map((block) => (isOurs(block) ? inPage(block, source) : block));
    if (!blocks.some(isOurs)) return blocks;
    modules ??= modulesOfFiles(tool.paths, tool.sources);
    const outer = (await modules).get(source.file.path) ?? [];
    return blocks.map((block) => (isOurs(block) ? inDocstring(block, outer) : block));
  };
}
