import { posix } from "node:path";
import type { Conventions, ToolContext, Toolchain } from "../model/toolchain.js";

/** Asks each toolchain that recognizes one of the project's files, which are relative to its folder. */
export async function readConventions(
  toolchains: readonly Toolchain[],
  files: readonly string[],
  context: Omit<ToolContext, "paths">,
): Promise<Map<string, Conventions>> {
  const { rootPath } = context;
  const inRepository = (path: string): string => (rootPath === "" ? path : posix.join(rootPath, path));
  const paths = files.map(inRepository);
  const found = new Map<string, Conventions>();
  for (const [at, toolchain] of toolchains.entries()) {
    // A plugin's toolchain takes the place of a built-in one of its name.
    if (toolchains.findIndex(({ name }) => name === toolchain.name) < at) continue;
    const own = files.filter((path) => toolchain.recognizes(path)).map(inRepository);
    const conventions = own.length > 0 ? await toolchain.read(own, { ...context, paths }) : undefined;
    if (conventions) found.set(toolchain.name, conventions);
  }
  return found;
}
