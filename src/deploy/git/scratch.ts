import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Environment } from "../../base/environment.js";
import { withTemporaryFolder } from "../../base/folders.js";
import { mayPass, REMOTE, type Remote, remoteFailure, remoteSettings } from "./remote.js";
import { configText, Git, GitError, type GitSetting, gitEnvironment } from "./run.js";
import { sshCommand, sshFiles } from "./ssh.js";

export const NETWORK_ATTEMPTS = 3;

/** Waits a random time that grows with the attempts, so that runs which collided drift apart. */
export const backOff = (attempt: number): Promise<void> =>
  sleep(Math.random() * Math.min(150 * 2 ** attempt, 8000));

const CONNECTION = "connection.config";

/** What the user's own configuration must not change. */
const fixedSettings = (folder: string): GitSetting[] => [
  ["core.hooksPath", join(folder, "no-hooks")],
  ["core.ignoreCase", "false"],
  ["core.precomposeUnicode", "false"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
  ["include.path", CONNECTION],
];

/** A private bare repository that knows one remote. Nothing is ever checked out of it. */
export class Scratch {
  private constructor(
    readonly git: Git,
    readonly remote: Remote,
  ) {}

  /** The repository lasts until `work` ends, or the process does. */
  static use<T>(remote: Remote, env: Environment, work: (scratch: Scratch) => Promise<T>): Promise<T> {
    return withTemporaryFolder("deploy", async (folder) => {
      const git = new Git(folder, {
        ...gitEnvironment(env, [remote.login?.password ?? ""]),
        ...(remote.ssh && { GIT_SSH_COMMAND: sshCommand(remote.ssh, folder, env) }),
        GIT_DIR: folder,
        GIT_DEFAULT_HASH: "sha1",
      });
      await git.text("init", "--quiet", "--bare", "--template=");
      appendFileSync(join(folder, "config"), configText(fixedSettings(folder)));
      return work(new Scratch(git, remote));
    });
  }

  /**
   * Runs a command that names `REMOTE`, one at a time. The credential is in no argument or variable, only in a private
   * file, and only for that long: the user's examples may run while this repository exists.
   */
  async online(...args: string[]): Promise<string> {
    const { remote, git } = this;
    const texts = {
      [CONNECTION]: configText(remoteSettings(remote)),
      ...(remote.ssh && sshFiles(remote.ssh)),
    };
    try {
      for (const [name, text] of Object.entries(texts))
        writeFileSync(join(git.cwd, name), text, { mode: 0o600 });
      return await git.text(...args);
    } finally {
      for (const name of Object.keys(texts)) rmSync(join(git.cwd, name), { force: true });
    }
  }

  /** The commit that a full ref names on the remote now, if it exists. */
  async remoteTip(ref: string): Promise<string | undefined> {
    const listing = await this.#reach("read", ["ls-remote", REMOTE, ref]);
    const rows = listing.split("\n").map((row) => row.split("\t"));
    return rows.find(([, name]) => name === ref)?.[0];
  }

  /** As `git ls-remote` lists them. */
  remoteTags(): Promise<string> {
    return this.#reach("read", ["ls-remote", "--tags", REMOTE]);
  }

  async defaultBranch(): Promise<string | undefined> {
    const listing = await this.#reach("read", ["ls-remote", "--symref", REMOTE, "HEAD"]);
    return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing)?.[1];
  }

  /** Fetches a full ref, and returns its commit. */
  async fetch(ref: string, ...flags: string[]): Promise<string> {
    await this.#reach(`fetch ${ref} from`, [
      "fetch",
      "--quiet",
      "--no-tags",
      ...flags,
      REMOTE,
      `+${ref}:refs/fetched`,
    ]);
    return this.git.text("rev-parse", "refs/fetched");
  }

  async #reach(action: string, args: string[]): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.online(...args);
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        if (attempt === NETWORK_ATTEMPTS || !mayPass(error)) throw remoteFailure(action, this.remote, error);
        await backOff(attempt);
      }
    }
  }
}
