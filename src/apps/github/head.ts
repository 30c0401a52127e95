import { LIMITS } from "../../base/limits.js";
import { isRegular, type TreeFile } from "../../deploy/git/blobs.js";
import type { Scratch } from "../../deploy/git/scratch.js";
import { Tree } from "../../deploy/git/tree.js";
import { decode } from "../../text/encoding.js";
import { SourceFile } from "../../text/source-file.js";
import { FilePair, type FilePairs } from "./placement.js";

/** The base repository has the commits of forks' pull requests too. */
export const fetchTree = async (scratch: Scratch, commit: string): Promise<Tree> =>
  Tree.of(scratch.git, await scratch.fetch(commit, "--depth=1"));

async function textFiles(tree: Tree, paths: Iterable<string>): Promise<Map<string, SourceFile>> {
  const entries = [...new Set(paths)].flatMap((path): [string, TreeFile][] => {
    const file = tree.file(path);
    return file && isRegular(file) && file.size <= LIMITS.fileBytes ? [[path, file]] : [];
  });
  const files = new Map<string, SourceFile>();
  for await (const [path, bytes] of tree.blobs.read(entries)) {
    const decoded = await decode(bytes, path);
    if ("text" in decoded) files.set(path, new SourceFile(path, decoded.text, decoded.encoding));
  }
  return files;
}

/** Those of the paths that are text files in a commit. */
export const readFiles = async (
  scratch: Scratch,
  commit: string,
  paths: Iterable<string>,
): Promise<Map<string, SourceFile>> => textFiles(await fetchTree(scratch, commit), paths);

/** For each file that the merge has and the head lacks: the head's name for it, if the base only renamed it. */
async function addedByBase(
  scratch: Scratch,
  head: string,
  merge: string,
): Promise<Map<string, string | undefined>> {
  await scratch.fetch(merge, "--depth=1");
  const flags = ["-r", "-z", "-M", "--name-status", "--diff-filter=AR"];
  const listing = await scratch.git.text("diff-tree", ...flags, head, merge);
  const rows = listing.matchAll(/(?:A|R\d+\0([^\0]+))\0([^\0]+)\0/gy);
  return new Map(Array.from(rows, ([, old, path = ""]) => [path, old]));
}

/** Finds the head's version of each tested file. The keys are kept; a file's own path is its real one. */
export async function pairWithHead(
  scratch: Scratch,
  { head, merge }: { head: string; merge: string },
  tested: ReadonlyMap<string, SourceFile>,
): Promise<FilePairs> {
  const tree = await fetchTree(scratch, head);
  const paths = Array.from(tested.values(), ({ path }) => path);
  const added = paths.every((path) => tree.has(path)) ? undefined : await addedByBase(scratch, head, merge);
  const nameInHead = (path: string): string => added?.get(path) ?? path;
  const files = await textFiles(tree, paths.map(nameInHead));
  return new Map(
    Array.from(tested, ([key, file]) => {
      const twin = files.get(nameInHead(file.path));
      const isTracked = tree.has(file.path) || added?.has(file.path);
      return [key, twin ? new FilePair(file, twin) : isTracked ? "base" : "untracked"];
    }),
  );
}
