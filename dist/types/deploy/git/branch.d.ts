import type { Environment } from "../../doctest/environment.js";
import { type Change, type CommitDetails } from "./commit.js";
import { type Remote } from "./remote.js";
import { Scratch } from "./scratch.js";
import { Tree } from "./tree.js";
export interface Snapshot {
    /** Undefined if the branch does not exist. */
    commit: string | undefined;
    tree: Tree;
}
export interface UpdateOptions extends CommitDetails {
    /** Work out the changes, and push nothing. */
    dryRun?: boolean;
}
export interface Update<Result> {
    /** What the edit returned for the tree that counted. */
    result: Result;
    changes: Change[];
    /** The commit that was pushed, if one was. */
    commit?: string;
}
/** The deploy branch on its remote. It changes only by one push, which happens whole or not at all. */
export declare class DeployBranch {
    #private;
    readonly scratch: Scratch;
    readonly name: string;
    private constructor();
    static use<T>(remote: Remote, name: string, env: Environment, work: (branch: DeployBranch) => Promise<T>): Promise<T>;
    tip(): Promise<string | undefined>;
    /** The branch as the remote has it now. */
    latest(): Promise<Snapshot>;
    /** Edits the latest tree and pushes it. If another run pushes first, `edit` is called again on that run's tree. */
    update<Result>(edit: (tree: Tree) => Promise<Result>, options: UpdateOptions): Promise<Update<Result>>;
    /** Gives the branch's files a new commit, unless another run does so first. */
    restate(details: Omit<CommitDetails, "squash">): Promise<void>;
}
