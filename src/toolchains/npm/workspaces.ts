import { posix } from "node:path";
import { field, items, parseJson } from "../../base/untyped.js";
import type { Conventions, ToolContext } from "../../model/toolchain.js";
import { YamlFile } from "../../text/yaml-file.js";

const README = /(^|\/)readme\.(mdx?|markdown)$/i;

/** The patterns of the packages' folders, from each file that may list them. */
async function patternsOf({ rootPath, sources }: ToolContext): Promise<string[]> {
  const read = (name: string) => sources.readIfPresent(posix.join(rootPath, name));
  const json = async (name: string, key: string): Promise<unknown> =>
    field(parseJson((await read(name))?.text.trim() ?? ""), key);
  const workspaces = await json("package.json", "workspaces");
  const pnpm = await read("pnpm-workspace.yaml");
  const lists = [
    workspaces,
    field(workspaces, "packages"),
    pnpm && field(new YamlFile(pnpm).value, "packages"),
    await json("lerna.json", "packages"),
    await json("deno.json", "workspace"),
  ];
  return lists
    .flatMap(items)
    .flatMap((each) => (typeof each === "string" ? [each.replace(/(?<=^!?)\.\/|\/+$/g, "")] : []));
}

/** Each package's README is its page in the registry. */
export async function readWorkspaces(
  manifests: readonly string[],
  context: ToolContext,
): Promise<Conventions | undefined> {
  const patterns = await patternsOf(context);
  const wanted = patterns.filter((each) => /^[^!]/.test(each));
  if (wanted.length === 0) return undefined;
  const ignore = patterns.filter((each) => /^!./.test(each)).map((each) => each.slice(1));
  const isMember = (await import("picomatch")).default(wanted, { ignore });
  const folders = new Set(
    manifests
      .map((path) => posix.dirname(path))
      .filter((folder) => isMember(posix.relative(`/${context.rootPath}`, `/${folder}`))),
  );
  const readmes = context.paths.filter(
    (path) => README.test(path) && path.includes("/") && folders.has(posix.dirname(path)),
  );
  // The README at the top is often a link to that of the main package, and is read already.
  const top = context.paths.find(
    (path) => README.test(path) && posix.dirname(path) === (context.rootPath || "."),
  );
  const linked = top && (await context.sources.readIfPresent(top)) && context.sources.realPath(top);
  const isOther = (path: string): boolean => context.sources.absolute(path) !== linked;
  return { documents: readmes.filter(isOther).map((path) => ({ path })) };
}
