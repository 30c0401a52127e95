// Bare repositories with a deploy branch, and deploys of small ready-made sites to them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeArchive } from "#src/deploy/archive.js";
import { DeployBranch } from "#src/deploy/git/branch.js";
import { Git } from "#src/deploy/git/run.js";
import { publishBuild } from "#src/deploy/publish.js";
import { previewTarget, publicationOf, siteUrl, targetOf } from "#src/deploy/target.js";
import { configSchema } from "#src/model/config/schema.js";
import { serveFolder } from "../support/browser.js";
import { filesOfTar } from "../support/github/pages.js";
import { project, temporaryFolder, writeFiles } from "../support/project.js";

export const URL_OF_BRANCH = "https://octo.github.io/box/";

const IDENTITY = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];

export const git = (cwd, ...args) =>
  execFileSync("git", [...IDENTITY, ...args], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 30,
  }).trimEnd();

/** In the files of `seed`, a symbolic link. */
export const link = (target) => ({ linkTo: target });

/** Reads and writes one branch of a bare repository. */
export function branchOf(bare, name = "gh-pages") {
  const tip = () => git(bare, "for-each-ref", "--format=%(objectname)", `refs/heads/${name}`) || undefined;
  const bytes = (path) => execFileSync("git", ["cat-file", "blob", `${name}:${path}`], { cwd: bare });
  const rows = (...flags) =>
    git(bare, "ls-tree", "-z", ...flags)
      .split("\0")
      .filter(Boolean);
  const read = (path) => bytes(path).toString();
  return {
    bare,
    tip,
    bytes,
    read,
    use: (work) => DeployBranch.use({ url: bare, accessHelp: "" }, name, process.env, work),
    manifest: (top = "") => JSON.parse(read(`${top}docmend-versions.json`)),
    names: (folder = "") => rows("--name-only", `${name}:${folder}`),
    paths: (folder = "") => rows("-r", "--name-only", `${name}:${folder}`),
    links: () => rows("-r", name).flatMap((row) => (row.startsWith("120000") ? row.split("\t")[1] : [])),
    /** The id of a file or folder, which is equal only if every byte below it is. */
    id: (path = "") => git(bare, "rev-parse", `${name}:${path}`),
    commits: () => Number(git(bare, "rev-list", "--count", name)),
    canonical: (path) => /<link rel="canonical" href="([^"]*)"/.exec(read(path))?.[1],
    redirect: (path) => /location\.replace\("([^"]*)"/.exec(read(path))?.[1],
    /** Commits as another tool would. `null` deletes. */
    seed(files) {
      const parent = tip();
      const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
      const edits = Object.entries(files).flatMap(([path, content]) => {
        if (content === null) return [`D ${path}\n`];
        return [
          `M ${content.linkTo ? "120000" : "100644"} inline ${path}\n`,
          ...data(content.linkTo ?? content),
        ];
      });
      const header = `commit refs/heads/${name}\ncommitter Test <test@example.org> 1700000000 +0000\n`;
      const parts = [header, ...data("Another tool"), parent ? `from ${parent}\n` : "", ...edits];
      const input = Buffer.concat(parts.map((part) => Buffer.from(part)));
      execFileSync("git", ["fast-import", "--quiet"], { cwd: bare, input });
      return tip();
    },
  };
}

/** A page with the tags that the HTML writer promises. */
const page = (url, text) =>
  `<link rel="canonical" href="${url}" data-docmend-auto><meta property="og:url" content="${url}" data-docmend-auto><article>${text}</article>`;

/** A new bare repository, with `publish` to deploy to it. */
export function deployBranch(files) {
  const bare = temporaryFolder();
  git(bare, "init", "--quiet", "--bare", "--initial-branch=main");
  const branch = branchOf(bare);
  if (files) branch.seed(files);

  /** `what` is `main`, a tag, or the number of a pull request. `pages` maps addresses to text; `files` go as they are. */
  function publish(
    what,
    {
      pages = { "": String(what) },
      files = {},
      deploy,
      url = URL_OF_BRANCH,
      commit = "a".repeat(40),
      ...more
    } = {},
  ) {
    const config = configSchema.parse({ deploy });
    const ref = what === "main" ? "refs/heads/main" : `refs/tags/${what}`;
    const target =
      typeof what === "number"
        ? previewTarget(what, commit)
        : targetOf({ ref, commit }, "main", config.deploy);
    const top = siteUrl(url, config.deploy);
    const out = temporaryFolder();
    for (const [address, text] of Object.entries(pages)) {
      const path = address.endsWith(".html") ? address : join(address, "index.html");
      writeFiles(out, { [path]: page(publicationOf(target, top).url + address, text) });
    }
    writeFiles(out, files);
    const common = {
      config,
      author: "Test <test@example.org>",
      checkout: new Git(out, process.env),
      env: process.env,
    };
    return branch.use((opened) =>
      publishBuild(
        { target, out, site: { pages: [...Object.keys(pages), ...Object.keys(files)] }, url: top },
        { ...common, branch: opened, ...more },
      ),
    );
  }

  return { ...branch, publish };
}

export const DOCS = {
  "docmend.yml": "sitename: Box\n",
  "docs/index.md": "# Box\n\nRead the [guide](guide.md).\n",
  "docs/guide.md": "# Guide\n\n## Lids\n\nOpen the box.\n",
};

/** The annotations of one level from a run of the action, as one text. */
export const said = ({ annotations }, level) =>
  annotations.flatMap((each) => (each.level === level ? each.message : [])).join("\n");

// The tests themselves may be running in a CI, whose ref and token `docmend deploy` would take.
const NO_CI = Object.fromEntries(
  Object.keys(process.env).flatMap((name) =>
    /^(GITHUB_|CI_|DOCMEND_TOKEN)/.test(name) ? [[name, undefined]] : [],
  ),
);

/** A project on the branch main of a git repository, whose origin is `remote`. A test may change `env`. */
export function checkout(files, remote) {
  const env = { ...NO_CI };
  const clone = project(files, { env });
  git(clone.root, "init", "--quiet", "--initial-branch=main");
  git(clone.root, "remote", "add", "origin", remote);
  const commit = (more = {}) => {
    clone.write(more);
    git(clone.root, "add", ".");
    git(clone.root, "commit", "--quiet", "--message", "Change the docs");
  };
  commit();
  return { ...clone, env, commit };
}

/** The branch's files as the deployments way would upload them. */
export async function archivedFiles(branch) {
  const path = join(temporaryFolder(), "artifact.tar");
  await branch.use(async (opened) => writeArchive((await opened.latest()).tree, path));
  return filesOfTar(readFileSync(path));
}

/** Serves the branch on loopback, under /box/. */
export async function serveBranch(branch) {
  const folder = temporaryFolder();
  writeFiles(folder, await archivedFiles(branch));
  return serveFolder(folder, { base: "/box/" });
}
