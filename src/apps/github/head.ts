import { LIMITS } from "../../base/limits.js";
import { isRegular, type TreeFile } from "../../deploy/git/blobs.js";
import { writeCommit } from "../../deploy/git/commit.js";
import { REMOTE, remoteFailure } from "../../deploy/git/remote.js";
import { GitError } from "../../deploy/git/run.js";
import type { Scratch } from "../../deploy/git/scratch.js";
import { Tree } from "../../deploy/git/tree.js";
import { decode } from "../../text/encoding.js";
import { applyFixes, type Fix } from "../../text/fix.js";
import { SourceFile } from "../../text/source-file.js";
import { FilePair, type FilePairs } from "./placement.js";

/** The base repository has the commits of forks' pull requests too. */
const fetchTree = async (scratch: Scratch, commit: string): Promise<Tree> =>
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

export interface FixCommit {
  branch: string;
  head: string;
  fixes: ReadonlyMap<SourceFile, Fix[]>;
  message: string;
  author: string;
  /** Give up if this author made the head too. */
  once: boolean;
}

/** Adds one commit to a branch that is still at `head`. */
export async function pushFixes(
  scratch: Scratch,
  { branch, head, fixes, message, author, once }: FixCommit,
): Promise<{ commit: string } | "moved" | "repeated"> {
  const { git } = scratch;
  const tree = await fetchTree(scratch, head);
  if (once && (await git.text("show", "-s", "--format=%an <%ae>", head)) === author) return "repeated";
  for (const [file, own] of fixes) {
    const blob = tree.blobs.add(file.encoding.encode(applyFixes(file, own)));
    tree.set(file.path, { ...blob, mode: tree.file(file.path)?.mode ?? blob.mode });
  }
  const commit = await writeCommit(git, tree, head, { message, author, squash: false });
  const ref = `refs/heads/${branch}`;
  try {
    // The commit follows `head`, so this is a fast-forward. The lease also refuses a branch that was rewound or deleted.
    await scratch.online("push", "--quiet", `--force-with-lease=${ref}:${head}`, REMOTE, `${commit}:${ref}`);
    return { commit };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const tip = await scratch.remoteTip(ref);
    if (tip === head) throw remoteFailure(`push ${branch} to`, scratch.remote, error);
    return tip === commit ? { commit } : "moved";
  }
}
