import { posix } from "node:path";
import type { Conventions, ToolContext, Toolchain } from "../model/toolchain.js";
import { namingInvisible } from "../text/invisible.js";
import { startOf } from "../text/source-file.js";

/** A toolchain takes such a file for an empty one. Only those at the top are checked, since others may be templates. */
async function checkToml(
  path: string,
  { sources, report }: Pick<ToolContext, "sources" | "report">,
): Promise<void> {
  const file = await sources.readIfPresent(path);
  const { parse, TomlError } = await import("smol-toml");
  try {
    parse(file?.text ?? "", { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace(/^Invalid TOML document: /, "");
    report({
      rule: "config",
      severity: "warning",
      message: `this is not valid TOML: ${reason}, so these settings are not used`,
      help: "Correct the syntax here.",
      ...startOf(path, error.line, error.column),
    });
  }
}

/** Asks each toolchain that recognizes one of the project's files, which are relative to its folder. */
export async function readConventions(
  toolchains: readonly Toolchain[],
  files: readonly string[],
  context: Omit<ToolContext, "paths">,
): Promise<Map<string, Conventions>> {
  const { rootPath } = context;
  const inRepository = (path: string): string => (rootPath === "" ? path : posix.join(rootPath, path));
  const paths = files.map(inRepository);
  const report: ToolContext["report"] = (problem) => {
    const file = context.sources.get(problem.file);
    context.report(file && problem.rule === "config" ? namingInvisible(problem, file) : problem);
  };
  const isTopToml = (path: string): boolean => path.endsWith(".toml") && !path.includes("/");
  for (const path of files.filter(isTopToml))
    if (toolchains.some((toolchain) => toolchain.recognizes(path)))
      await checkToml(inRepository(path), { ...context, report });
  const found = new Map<string, Conventions>();
  for (const [at, toolchain] of toolchains.entries()) {
    // A plugin's toolchain takes the place of a built-in one of its name.
    if (toolchains.findIndex(({ name }) => name === toolchain.name) < at) continue;
    const own = files.filter((path) => toolchain.recognizes(path)).map(inRepository);
    const conventions = own.length > 0 ? await toolchain.read(own, { ...context, paths, report }) : undefined;
    if (conventions) found.set(toolchain.name, conventions);
  }
  return found;
}
