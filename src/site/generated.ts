import { askGit } from "../base/git.js";
import type { Conventions } from "../model/toolchain.js";
import type { Project } from "../project/project.js";

/** What the script that builds the site may write when it runs, so that the checkout lacks it. */
export class Generated {
  readonly #script: Conventions["script"];
  readonly #ignored = new Map<string, boolean>();

  constructor(private readonly project: Project) {
    this.#script = [...project.conventions.values()].find(({ script }) => script)?.script;
  }

  /** For messages. */
  get scriptName(): string {
    return this.#script?.name ?? "a script";
  }

  /** There may be pages whose headings cannot be known. */
  get hasPages(): boolean {
    return this.#script?.writesPages === true;
  }

  /** `path` is relative to the repository. A file that git is told to ignore is one that something writes. */
  mayBe(path: string): boolean {
    return this.#script !== undefined && (this.#script.mayWrite(path) || this.#isIgnored(path));
  }

  #isIgnored(path: string): boolean {
    const { sources, pool, config } = this.project;
    const place = { cwd: sources.top, env: pool.env };
    if (!this.#ignored.has(path) && !config.html.disable_git)
      this.#ignored.set(path, askGit(["check-ignore", "--", path], place) !== undefined);
    return this.#ignored.get(path) === true;
  }
}
