// The stand-in's repository: a real bare one, and ways to change it as its users would.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../project.js";

const KEPT = /^(PATH|PATHEXT|SYSTEMROOT|COMSPEC|TEMP|TMP|TMPDIR)$/i;

/** Enough to find programs. No proxy, credential or git setting of this machine gets through. */
export function bareEnvironment(home) {
  const kept = Object.entries(process.env).filter(([name]) => KEPT.test(name));
  return { ...Object.fromEntries(kept), HOME: home, USERPROFILE: home, GIT_CONFIG_NOSYSTEM: "1" };
}

const home = temporaryFolder();
writeFileSync(join(home, ".gitconfig"), "[user]\nname = Author\nemail = author@example.org\n");
export const gitEnvironment = bareEnvironment(home);

/** Runs git in `cwd`, and returns its output as bytes. */
export function git(cwd, args, input) {
  const result = spawnSync("git", args, { cwd, input, env: gitEnvironment, maxBuffer: 2 ** 30 });
  if (result.status !== 0) throw new Error(`git ${args.join(" ")}: ${result.stderr}${result.stdout}`);
  return result.stdout;
}

const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
const fullName = (branch) => (branch.startsWith("refs/") ? branch : `refs/heads/${branch}`);
const isFile = (path) => existsSync(path) && statSync(path).isFile();

export class Repository {
  path = temporaryFolder();

  constructor() {
    this.git("init", "-q", "--bare", "--template=", "--initial-branch=main");
    appendFileSync(
      join(this.path, "config"),
      "[uploadpack]\nallowAnySHA1InWant = true\nallowFilter = true\n[http]\nreceivepack = true\n" +
        "[receive]\nhideRefs = refs/pull\nautogc = false\n[core]\nquotePath = false\n",
    );
  }

  git(...args) {
    return git(this.path, args).toString().trimEnd();
  }

  /** The commit that `ref` names, or undefined. */
  sha(ref) {
    // Most questions are about a branch, and reading its file spares a process.
    const file = join(this.path, fullName(ref));
    if (!ref.startsWith("refs/tags/") && isFile(file)) return readFileSync(file, "utf8").trim();
    try {
      return this.git("rev-parse", "-q", "--verify", `${ref}^{commit}`);
    } catch {
      return undefined;
    }
  }

  /**
   * Commits `files` to a branch, which starts at `from` if it is new (`from: null` for no parent).
   * A file is its content, null to delete it, or `{ link: target }` or `{ executable: content }`. Returns the commit.
   */
  commit(branch, files, { from = "main", message = "Change files" } = {}) {
    const parent = this.sha(fullName(branch)) ?? (from && this.sha(from));
    const changes = Object.entries(files).flatMap(([path, content]) => {
      const name = JSON.stringify(path);
      if (content === null) return [`D ${name}\n`];
      if (typeof content.link === "string") return [`M 120000 inline ${name}\n`, ...data(content.link)];
      return [
        `M ${content.executable ? 100755 : 100644} inline ${name}\n`,
        ...data(content.executable ?? content),
      ];
    });
    const script = [
      `commit ${fullName(branch)}\nmark :1\ncommitter Author <author@example.org> now\n`,
      ...data(message),
      parent ? `from ${parent}\n` : "",
      ...changes,
      "\nget-mark :1\n",
    ];
    const input = Buffer.concat(script.map((part) => Buffer.from(part)));
    return git(this.path, ["fast-import", "--quiet", "--date-format=now"], input).toString().trim();
  }

  tag(name, ref = "main") {
    this.git("tag", "-f", name, ref);
  }

  bytes(ref, path) {
    return git(this.path, ["cat-file", "blob", `${ref}:${path}`]);
  }

  read(ref, path) {
    return this.bytes(ref, path).toString();
  }

  /** Every file's path. */
  list(ref) {
    return this.git("ls-tree", "-r", "-z", "--name-only", ref).split("\0").filter(Boolean);
  }

  /** A shallow checkout of one commit, as actions/checkout makes it with `persist-credentials: false`. */
  checkout(sha, origin, folder = join(temporaryFolder(), "box")) {
    mkdirSync(folder, { recursive: true });
    git(folder, ["init", "-q", "--template="]);
    appendFileSync(join(folder, ".git/config"), `[remote "origin"]\nurl = ${origin}\n`);
    git(folder, ["fetch", "-q", "--depth=1", "--no-tags", "--no-auto-gc", this.path, sha]);
    git(folder, ["checkout", "-q", "--detach", sha]);
    return folder;
  }
}
