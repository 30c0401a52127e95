import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../base/environment.js";

/** Whether git refuses a repository because another user owns it, as in a container. The setting's name is not translated. */
export function isRefusedByGit(top: string, env: Environment): boolean {
  if (!existsSync(join(top, ".git"))) return false;
  const { status, stderr } = spawnSync("git", ["rev-parse", "--git-dir"], {
    cwd: top,
    env,
    encoding: "utf8",
  });
  return status !== 0 && (stderr ?? "").includes("safe.directory");
}
