import { spawn } from "node:child_process";
import { Readable } from "node:stream";
import type { Environment } from "../../base/environment.js";
import { describeSystemError, UserError } from "../../base/errors.js";

export type GitSetting = readonly [key: string, value: string];

/** Git ended with a failure. `said` is what it printed. */
export class GitError extends UserError {
  constructor(
    command: string,
    readonly said: string,
  ) {
    super(
      `git ${command} failed: ${said}`,
      "Check the disk's space and git's configuration, then run again.",
    );
  }
}

// A hook that calls us sets these, and they would turn a command on the user's repository.
const LOCATION =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NAMESPACE|SHALLOW_FILE|QUARANTINE_PATH)$/i;

const RUNNER_TOKEN = /^ACTIONS_\w+_TOKEN$/i;

/** The user's environment, which git needs for SSH and proxies, less any variable that holds one of `secrets`. */
export function gitEnvironment(parent: Environment, secrets: readonly string[] = []): Environment {
  const kept = Object.entries(parent).filter(
    ([name, value]) =>
      !LOCATION.test(name) &&
      !RUNNER_TOKEN.test(name) &&
      !secrets.some((secret) => secret !== "" && value?.includes(secret)),
  );
  return { ...Object.fromEntries(kept), LC_ALL: "C" };
}

const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;

/** Settings in the syntax of git's configuration files. */
export function configText(settings: readonly GitSetting[]): string {
  const entries = settings.map(([key, value]) => {
    const [section, ...middle] = key.split(".");
    const name = middle.pop();
    return `[${section}${middle.length > 0 ? ` ${quoted(middle.join("."))}` : ""}]\n${name} = ${quoted(value)}\n`;
  });
  return entries.join("");
}

/** Runs git in one folder. */
export class Git {
  constructor(
    readonly cwd: string,
    private readonly env: Environment,
  ) {}

  bytes(args: readonly string[], input: Iterable<string | Uint8Array> = []): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      const child = spawn("git", args, { cwd: this.cwd, env: this.env, windowsHide: true });
      const stop = (): boolean => child.kill();
      process.prependListener("exit", stop);
      const stdout: Buffer[] = [];
      const stderr: Buffer[] = [];
      child.stdout.on("data", (chunk) => stdout.push(chunk));
      child.stderr.on("data", (chunk) => stderr.push(chunk));
      // If git stops reading, its status tells why.
      Readable.from(input).pipe(child.stdin.on("error", () => undefined));
      child.on("error", (error) => {
        const help = "Install git, and put it on PATH.";
        reject(new UserError(`cannot run git: ${describeSystemError(error)}`, help));
      });
      child.on("close", (status) => {
        process.off("exit", stop);
        if (status === 0) resolve(Buffer.concat(stdout));
        else reject(new GitError(String(args[0]), Buffer.concat(stderr).toString().trim()));
      });
    });
  }

  async text(...args: string[]): Promise<string> {
    return (await this.bytes(args)).toString().trimEnd();
  }

  /** For questions that git answers with its status: undefined means no. */
  async ask(...args: string[]): Promise<string | undefined> {
    try {
      return await this.text(...args);
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }
}
