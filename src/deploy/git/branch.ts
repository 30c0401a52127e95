import type { Environment } from "../../base/environment.js";
import { UserError } from "../../base/errors.js";
import { type Change, type CommitDetails, changesBetween, writeCommit } from "./commit.js";
import { mayPass, REMOTE, type Remote, remoteFailure } from "./remote.js";
import { GitError } from "./run.js";
import { backOff, NETWORK_ATTEMPTS, Scratch } from "./scratch.js";
import { Tree } from "./tree.js";

/** Each lost race means that another run has finished, so this many runs at once all get through. */
const PUSH_ATTEMPTS = 40;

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
export class DeployBranch {
  readonly #ref: string;
  #known: string | undefined;

  private constructor(
    readonly scratch: Scratch,
    readonly name: string,
  ) {
    this.#ref = `refs/heads/${name}`;
  }

  static use<T>(
    remote: Remote,
    name: string,
    env: Environment,
    work: (branch: DeployBranch) => Promise<T>,
  ): Promise<T> {
    return Scratch.use(remote, env, (scratch) => work(new DeployBranch(scratch, name)));
  }

  tip(): Promise<string | undefined> {
    return this.scratch.remoteTip(this.#ref);
  }

  /** The branch as the remote has it now. */
  async latest(): Promise<Snapshot> {
    const tip = await this.tip();
    if (tip !== this.#known) this.#known = tip && (await this.scratch.fetch(this.#ref, "--depth=1"));
    return { commit: this.#known, tree: await Tree.of(this.scratch.git, this.#known) };
  }

  /** Edits the latest tree and pushes it. If another run pushes first, `edit` is called again on that run's tree. */
  async update<Result>(
    edit: (tree: Tree) => Promise<Result>,
    options: UpdateOptions,
  ): Promise<Update<Result>> {
    const { git } = this.scratch;
    for (let attempt = 1; attempt <= PUSH_ATTEMPTS; attempt++) {
      const { commit: parent, tree } = await this.latest();
      const result = await edit(tree);
      if (tree.edits.length === 0) return { result, changes: [] };
      const commit = await writeCommit(git, tree, parent, options);
      const changes = await changesBetween(git, parent, commit);
      if (changes.length === 0 || options.dryRun) return { result, changes };
      if (await this.#push(commit, parent, options.squash)) {
        this.#known = commit;
        return { result, changes, commit };
      }
      await backOff(attempt);
    }
    throw new UserError(
      `${this.name} changed during each of ${PUSH_ATTEMPTS} attempts to push`,
      "Run the deploy again when fewer jobs are writing to the branch.",
    );
  }

  /** Gives the branch's files a new commit, unless another run does so first. */
  async restate(details: Omit<CommitDetails, "squash">): Promise<void> {
    const { commit: parent, tree } = await this.latest();
    await this.#push(
      await writeCommit(this.scratch.git, tree, parent, { ...details, squash: false }),
      parent,
      false,
    );
  }

  /** False if the branch is no longer at `parent`. */
  async #push(commit: string, parent: string | undefined, squash: boolean): Promise<boolean> {
    const lease = squash ? [`--force-with-lease=${this.#ref}:${parent ?? ""}`] : [];
    for (let attempt = 1; ; attempt++) {
      try {
        await this.scratch.online("push", "--quiet", ...lease, REMOTE, `${commit}:${this.#ref}`);
        return true;
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        // The push may have arrived although its answer was lost.
        const tip = await this.tip();
        if (tip !== parent) return tip === commit;
        if (attempt === NETWORK_ATTEMPTS || !mayPass(error))
          throw remoteFailure(`push ${this.name} to`, this.scratch.remote, error);
        await backOff(attempt);
      }
    }
  }
}
