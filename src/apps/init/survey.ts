import { existsSync } from "node:fs";
import { posix } from "node:path";
import { listFolder } from "../../base/folders.js";
import { askGit } from "../../base/git.js";
import { discover } from "../../doctest/discover.js";
import type { InitContext } from "../../model/init.js";
import type { Project } from "../../project/project.js";
import { Collector } from "../../text/diagnostics/collector.js";
import type { SourceFile } from "../../text/source-file.js";

/** Questions that `init` asks of a project. Paths are relative to its root, or with `/` first to the repository. */
export class Survey {
  /** The project's folder in the repository; "" at its top. */
  readonly rootPath: string;

  constructor(readonly project: Project) {
    this.rootPath = project.sources.relative(project.root);
  }

  /** Relative to the repository. */
  pathOf(path: string): string {
    return path.startsWith("/") ? path.slice(1) : posix.join(this.rootPath, path);
  }

  has(path: string): boolean {
    return existsSync(this.project.sources.absolute(this.pathOf(path)));
  }

  list(folder: string): string[] {
    return listFolder(this.project.sources.absolute(this.pathOf(folder)))?.sort() ?? [];
  }

  /** Undefined if there is none. One that cannot be read is an error, since its settings would be lost. */
  async file(path: string): Promise<SourceFile | undefined> {
    if (!this.has(path)) return undefined;
    const file = await this.project.sources.read(this.pathOf(path));
    if (file) return file;
    throw this.project.sources.cannotRead(this.pathOf(path));
  }

  /** For a look at what a file mentions: empty if there is none that can be read. */
  async text(path: string): Promise<string> {
    return (this.has(path) && (await this.project.sources.read(this.pathOf(path)))?.text) || "";
  }

  contextFor(hasDoctests: boolean): InitContext {
    return {
      rootPath: this.rootPath,
      hasDoctests,
      pathOf: (path) => this.pathOf(path),
      has: (path) => this.has(path),
      list: (folder) => this.list(folder),
      text: (path) => this.text(path),
    };
  }

  /** The languages that have doctests. Nothing is run. */
  async doctestLanguages(): Promise<Set<string>> {
    const { files, sources } = this.project;
    const languages = new Set<string>();
    for (const path of [...files.documents.keys(), ...files.code]) {
      const file = await sources.read(path);
      for (const { block } of file ? await discover(file, this.project, new Collector()) : [])
        if (!block.options.skip) languages.add(block.language);
    }
    return languages;
  }

  /** The newest first. */
  tags(): string[] {
    const { root, pool } = this.project;
    return askGit(["tag", "--sort=-creatordate"], { cwd: root, env: pool.env })?.split("\n") ?? [];
  }

  /** The remote's default branch, else a branch with a usual name, else the one that is checked out. */
  defaultBranch(): string {
    const { root, pool } = this.project;
    const git = (...args: string[]): string | undefined => askGit(args, { cwd: root, env: pool.env });
    return (
      git("symbolic-ref", "--quiet", "refs/remotes/origin/HEAD")?.replace("refs/remotes/origin/", "") ||
      ["main", "master"].find((name) => git("rev-parse", "--verify", "--quiet", `refs/heads/${name}`)) ||
      git("branch", "--show-current") ||
      "main"
    );
  }
}
