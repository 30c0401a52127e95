import { spawnSync } from "node:child_process";

/** What git prints, trimmed. Undefined if that is nothing, or if git fails or is not installed. */
export function askGit(
  args: readonly string[],
  place: { cwd: string; env: Record<string, string> },
): string | undefined {
  const { status, stdout } = spawnSync("git", args, { ...place, encoding: "utf8" });
  return (status === 0 && stdout.trim()) || undefined;
}
