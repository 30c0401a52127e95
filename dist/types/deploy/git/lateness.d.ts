import type { Environment } from "../../doctest/environment.js";
import type { Git } from "./run.js";
import { Scratch } from "./scratch.js";
export interface Lineage {
    /** The commit that was built. */
    commit: string;
    /** The full ref, on the remote, whose history orders the deploys of this folder. */
    ref: string;
}
/**
 * Whether publishing a commit would undo the `published` one. History decides, never a clock. A commit that a force
 * push has dropped from the ref may be replaced by any other.
 */
export declare function isLate({ commit, ref }: Lineage, published: string, { scratch, checkout, env }: {
    scratch: Scratch;
    checkout: Git;
    env: Environment;
}): Promise<boolean>;
