import { spawnSync } from "node:child_process";
import { type Dirent, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { compareText } from "../text/diagnostics/diagnostic.js";

/** The files below a project's folder, relative to it and sorted. */
export interface Listing {
  paths: readonly string[];
  /** Git made the list, so it leaves out what is ignored. */
  byGit: boolean;
}

const NEVER_LISTED = /^(\.git|\.docmend|node_modules|__pycache__)$/;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // It is reported if its files turn out to be needed.
    return [];
  }
}

/** Tools keep their settings in hidden folders, but their caches too, so only the top of one is listed. */
function walk(root: string, below: string, isHidden: boolean): string[] {
  const entries = entriesOf(join(root, below));
  if (below !== "" && entries.some(({ name }) => name === "pyvenv.cfg")) return [];
  return entries.flatMap((entry) => {
    const path = below + entry.name;
    if (!entry.isDirectory()) return [path];
    return isHidden || NEVER_LISTED.test(entry.name)
      ? []
      : walk(root, `${path}/`, entry.name.startsWith("."));
  });
}

/** What git tracks or would track, which leaves out virtual environments and build products. */
function listUnignored(root: string, env: Record<string, string>): string[] {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { status, stdout } = spawnSync("git", args, { cwd: root, env, encoding: "utf8", maxBuffer: 2 ** 30 });
  return status === 0
    ? [...new Set(stdout.split("\0"))].filter((path) => path && existsSync(join(root, path)))
    : [];
}

export function listProject(
  root: string,
  { top, env, usesGit }: { top: string; env: Record<string, string>; usesGit: boolean },
): Listing {
  const unignored = usesGit && existsSync(join(top, ".git")) ? listUnignored(root, env) : [];
  const byGit = unignored.length > 0;
  return { paths: (byGit ? unignored : walk(root, "", false)).sort(compareText), byGit };
}
