import { posix } from "node:path";
import { isLink, isRegular, type TreeFile } from "./blobs.js";
import type { Tree } from "./tree.js";

/** Each symbolic link, and the path in the tree that it names: undefined if that is outside the tree. */
export async function linksOf(tree: Tree): Promise<Map<string, string | undefined>> {
  const links = new Map<string, string | undefined>();
  for await (const [path, content] of tree.blobs.read(
    [...tree.files("")].filter(([, file]) => isLink(file)),
  )) {
    const target = content.toString();
    const joined = posix.join(posix.dirname(path), target).replace(/\/$/, "");
    links.set(path, posix.isAbsolute(target) || /^\.\.(\/|$)/.test(joined) ? undefined : joined);
  }
  return links;
}

/** As many as Linux follows in one path. */
const MOST_HOPS = 40;

/** Links to folders that hold links can multiply a small branch without bound. */
const MOST_ENTRIES_THROUGH_LINKS = 2_000_000;

function resolve(path: string, links: ReadonlyMap<string, string | undefined>): string | undefined {
  const rest = path.split("/");
  let done = ".";
  let hops = 0;
  for (let name = rest.shift(); name !== undefined; name = rest.shift()) {
    done = posix.join(done, name);
    if (!links.has(done)) continue;
    const target = links.get(done);
    if (target === undefined || ++hops > MOST_HOPS) return undefined;
    rest.unshift(...target.split("/"));
    done = ".";
  }
  return done;
}

export interface ServedFiles {
  files: Map<string, TreeFile>;
  /** Links that lead outside the tree, nowhere, or round in a circle. */
  brokenLinks: string[];
}

/** The tree as Pages serves it: a link is a copy of what it names. Links are followed in the tree, never on a disk. */
export async function servedFiles(tree: Tree): Promise<ServedFiles> {
  const links = await linksOf(tree);
  const files = new Map<string, TreeFile>();
  const broken = new Set<string>();
  let budget = MOST_ENTRIES_THROUGH_LINKS;

  function visit(path: string, served: string, ancestors: readonly string[]): void {
    const real = links.has(path) ? resolve(path, links) : path;
    if (real !== served) budget--;
    if (real === undefined || !tree.has(real) || ancestors.includes(real) || (real !== path && budget < 0)) {
      broken.add(path);
      return;
    }
    const file = tree.file(real);
    if (file && isRegular(file)) files.set(served, file);
    for (const name of tree.names(real))
      visit(posix.join(real, name), posix.join(served, name), [...ancestors, real]);
  }

  visit(".", ".", []);
  return { files, brokenLinks: [...broken] };
}
