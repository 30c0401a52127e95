import { posix } from "node:path";
import type { Layout } from "../model/layout.js";
import type { ToolContext } from "../model/toolchain.js";

/** A missing file that git ignores is most likely one that a step before the build writes into `folder`. */
export async function ignoredFiles(
  folder: string,
  { sources, paths }: ToolContext,
): Promise<NonNullable<Layout["mayGenerate"]>> {
  const steps = folder.split("/").filter(Boolean);
  const above = [".", ...steps.map((_step, at) => steps.slice(0, at + 1).join("/"))].map((each) =>
    posix.join(each, ".gitignore"),
  );
  const below = paths.filter((path) => path.endsWith("/.gitignore") && path.startsWith(folder));
  const files = await Promise.all(
    [...new Set([...above, ...below])].map((path) => sources.readIfPresent(path)),
  );
  const rules: { top: string; ignores(path: string): boolean }[] = [];
  for (const file of files.filter((each) => each !== undefined)) {
    const matcher = (await import("ignore"))
      .default({ ignorecase: false, allowRelativePaths: true })
      .add(file.text);
    rules.push({ top: file.path.slice(0, -".gitignore".length), ignores: (path) => matcher.ignores(path) });
  }
  return (path) => {
    // A link may name a page without its ending, or by its folder.
    const names =
      posix.extname(path) === "" ? [`${path}.md`, `${path}/index.md`] : [path.replace(/\.html$/, ".md")];
    const isIgnored = rules.some(({ top, ignores }) =>
      names.some(
        (name) =>
          name.startsWith(top) && name !== top && !name.startsWith("../") && ignores(name.slice(top.length)),
      ),
    );
    return isIgnored ? "a step before the build writes what git ignores" : undefined;
  };
}
