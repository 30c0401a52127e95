import { existsSync } from "node:fs";
import { askGit } from "../base/git.js";
import type { Repository } from "../model/site.js";
import type { Project } from "../project/project.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { Location } from "../text/source-file.js";
import { fillTemplate } from "../text/template.js";
import { encodePath } from "./urls.js";

/** The web address of a remote, without any credentials that it holds. Undefined for a path on disk. */
export function webAddressOf(remote: string): string | undefined {
  const [, scheme, host, port = "", path] =
    /^(https?|ssh|git|git\+ssh):\/\/(?:[^/]*@)?([^/:@]+)(:\d+)?\/([^?#]+)/.exec(remote) ??
    /^()(?:[^/@]+@)?([\w.-]{2,}):()(?!\/\/)\/?([^?#]+)$/.exec(remote) ??
    [];
  if (host === undefined || path === undefined) return undefined;
  const origin = scheme?.startsWith("http")
    ? `${scheme}://${host}${port}`
    : `https://${host.replace(/^ssh\./, "")}`;
  return `${origin}/${path.replace(/\/$/, "").replace(/\.git$/, "")}`;
}

/** Links into the repository. Git is asked only when one is wanted, so a plain `check` does not pay for it. */
export class RepositoryLinks {
  readonly #answers = new Map<string, string | undefined>();
  #found: { repository?: Repository } | undefined;

  constructor(
    private readonly project: Project,
    private readonly findings: Findings,
  ) {}

  get repository(): Repository | undefined {
    this.#found ??= { repository: this.project.options.repository ?? this.#fromGit() };
    return this.#found.repository;
  }

  get version(): string | undefined {
    const { config, options } = this.project;
    if (config.version === "none") return undefined;
    if (config.version !== "git-commit") return config.version ?? this.repository?.tag;
    const commit = options.repository?.commit ?? this.#commit();
    if (!commit) this.findings.note("The version is left out, since git gives no commit.");
    return commit?.slice(0, 7);
  }

  editUrl(path: string): string | undefined {
    const { html, deploy, templates } = this.project.config;
    const repository = this.#forLinks();
    if (!repository) return undefined;
    const branch =
      html.edit_branch === undefined ? (deploy.devbranch ?? repository.defaultBranch) : html.edit_branch;
    // A commit cannot be edited, so the default link then shows the file.
    if (!branch && templates.edit_url.includes("/edit/")) return this.fileUrl(path);
    const ref = encodePath(branch ?? repository.commit);
    return fillTemplate(templates, "edit_url", { repository: repository.url, ref, path: encodePath(path) });
  }

  sourceUrl({ file, line, endLine }: Pick<Location, "file" | "line" | "endLine">): string | undefined {
    const repository = this.#forLinks();
    const place = { path: encodePath(file), line, end_line: endLine };
    const { templates } = this.project.config;
    return (
      repository &&
      fillTemplate(templates, "source_url", { repository: repository.url, ref: repository.commit, ...place })
    );
  }

  /** A whole file or folder at the built commit. */
  fileUrl(file: string): string | undefined {
    return this.sourceUrl({ file, line: 1, endLine: 1 })?.replace(/#.*/, "");
  }

  #forLinks(): Repository | undefined {
    if (this.project.config.html.disable_git) return undefined;
    if (!this.repository) {
      const cause = this.#commit()
        ? "the repository has no remote with a web address"
        : "git gives no commit";
      this.findings.note(`Edit and source links are left out, since ${cause}.`);
    }
    return this.repository;
  }

  #commit(): string | undefined {
    return this.#git("rev-parse", "--verify", "--quiet", "HEAD");
  }

  #fromGit(): Repository | undefined {
    const remotes = this.#git("config", "--get-regexp", "^remote\\..*\\.url$")?.split("\n") ?? [];
    const remote = remotes.find((line) => line.startsWith("remote.origin.url ")) ?? remotes[0];
    const [, name, address = ""] = /^remote\.(.+?)\.url (.*)/.exec(remote ?? "") ?? [];
    const url = webAddressOf(address);
    const commit = url && this.#commit();
    if (!url || !commit) return undefined;
    const head = this.#git("symbolic-ref", "--quiet", `refs/remotes/${name}/HEAD`);
    const defaultBranch =
      head?.slice(`refs/remotes/${name}/`.length) ?? this.#git("branch", "--show-current");
    const tag = this.#git("tag", "--points-at", "HEAD", "--sort=-version:refname")?.split("\n")[0];
    return { url, commit, defaultBranch, tag };
  }

  #git(...args: string[]): string | undefined {
    const { config, sources, pool } = this.project;
    const key = args.join(" ");
    if (!this.#answers.has(key)) {
      const usable = !config.html.disable_git && existsSync(sources.absolute(".git"));
      this.#answers.set(key, usable ? askGit(args, { cwd: sources.top, env: pool.env }) : undefined);
    }
    return this.#answers.get(key);
  }
}
