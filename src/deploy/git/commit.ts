import type { Git } from "./run.js";
import type { Tree } from "./tree.js";

export interface CommitDetails {
  message: string;
  /** `Name <address>`. */
  author: string;
  /** Start the history anew. */
  squash: boolean;
}

export interface Change {
  status: "added" | "changed" | "removed";
  path: string;
}

const STAGED = "refs/staged";
const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

const quoted = (path: string): string => `"${path.replaceAll('"', '\\"')}"`;

const data = (content: Buffer): (string | Buffer)[] => [`data ${content.length}\n`, content, "\n"];

/** The input of `git fast-import`, which stores bytes as they are, whatever the attributes and settings say. */
function* importStream(
  tree: Tree,
  base: string | undefined,
  details: CommitDetails,
): Generator<string | Buffer> {
  for (const id of new Set(tree.edits.flatMap(({ file }) => file?.id ?? []))) {
    const content = tree.blobs.added.get(id);
    if (content) yield* ["blob\n", ...data(content)];
  }
  yield `commit ${STAGED}\ncommitter ${details.author} ${Math.floor(Date.now() / 1000)} +0000\n`;
  yield* data(Buffer.from(`${details.message.replaceAll("\0", "").trim()}\n`));
  if (base) yield details.squash ? `M 040000 ${base} ""\n` : `from ${base}\n`;
  for (const { path, file } of tree.edits)
    yield file ? `M ${file.mode} ${file.id} ${quoted(path)}\n` : `D ${quoted(path)}\n`;
  yield "done\n";
}

/** Stores the tree's edits as a commit that follows `parent`. */
export async function writeCommit(
  git: Git,
  tree: Tree,
  parent: string | undefined,
  details: CommitDetails,
): Promise<string> {
  const base = parent && details.squash ? await git.text("rev-parse", `${parent}^{tree}`) : parent;
  await git.bytes(["fast-import", "--quiet", "--force", "--done"], importStream(tree, base, details));
  return git.text("rev-parse", STAGED);
}

export async function changesBetween(git: Git, from: string | undefined, to: string): Promise<Change[]> {
  const listing = await git.text(
    "diff-tree",
    "-r",
    "-z",
    "--no-renames",
    "--name-status",
    from ?? EMPTY_TREE,
    to,
  );
  return Array.from(listing.matchAll(/(\w)\0([^\0]+)\0/gy), ([, letter, path = ""]) => ({
    status: letter === "A" ? "added" : letter === "D" ? "removed" : "changed",
    path,
  }));
}
