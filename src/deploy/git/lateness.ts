import type { Environment } from "../../base/environment.js";
import type { Git } from "./run.js";
import { Scratch } from "./scratch.js";

/** Runs overtake one another by minutes, not by this many commits. */
const HISTORY_DEPTH = 500;

export interface Lineage {
  /** The commit that was built. */
  commit: string;
  /** The full ref, on the remote, whose history orders the deploys of this folder. */
  ref: string;
}

const descends = async (git: Git, commit: string, ancestor: string): Promise<boolean> =>
  (await git.ask("merge-base", "--is-ancestor", ancestor, commit)) !== undefined;

/**
 * Whether publishing a commit would undo the `published` one. History decides, never a clock. A commit that a force
 * push has dropped from the ref may be replaced by any other.
 */
export async function isLate(
  { commit, ref }: Lineage,
  published: string,
  { scratch, checkout, env }: { scratch: Scratch; checkout: Git; env: Environment },
): Promise<boolean> {
  if (commit === published) return false;
  const tip = await scratch.remoteTip(ref);
  if (tip === undefined || tip === commit || (await descends(checkout, commit, published))) return false;
  if (tip === published) return true;
  // The checkout is usually shallow, and must not be deepened.
  return Scratch.use(scratch.remote, env, async (history) => {
    const newest = await history.fetch(ref, `--depth=${HISTORY_DEPTH}`, "--filter=tree:0");
    const commits = new Set((await history.git.text("rev-list", newest)).split("\n"));
    if (!commits.has(published)) return false;
    return !commits.has(commit) || !(await descends(history.git, commit, published));
  });
}
