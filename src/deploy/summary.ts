import { PREVIEWS } from "../model/deploy-names.js";
import { plural } from "../text/text.js";
import type { Change } from "./git/commit.js";

interface Deployed {
  folder: string;
  branch: string;
  url: string;
  changes: readonly Change[];
  commit?: string | undefined;
  skipped?: string | undefined;
  /** "Pushed", where a Pages build is still to be awaited. */
  verb?: "Published" | "Pushed";
}

/** One line for each top-level folder or file that changed. */
function describeChanges(changes: readonly Change[], dirname: string): string[] {
  const groups = new Map<string, Map<Change["status"], number>>();
  for (const { path, status } of changes) {
    const top = dirname !== "" && path.startsWith(`${dirname}/`) ? `${dirname}/` : "";
    const names = path.slice(top.length).split("/");
    const depth = names[0] === PREVIEWS ? 2 : 1;
    const group = top + names.slice(0, depth).join("/") + (names.length > depth ? "/" : "");
    const counts = groups.get(group) ?? new Map<Change["status"], number>();
    groups.set(group, counts.set(status, (counts.get(status) ?? 0) + 1));
  }
  // A link that has become a folder is not gone.
  const shown = [...groups].filter(([group]) => !groups.has(`${group}/`));
  return shown.map(([group, counts]) => {
    const parts = Array.from(counts, ([status, count]) =>
      group.endsWith("/") ? `${plural(count, "file")} ${status}` : status,
    );
    return `  ${group}: ${parts.join(", ")}`;
  });
}

function headline({ folder, branch, url, changes, commit, skipped, verb = "Published" }: Deployed): string {
  const what = folder === "" ? "the site" : `${folder}/`;
  const where = url === "" ? "" : `: ${url}`;
  if (skipped) return `Did not publish ${what}: ${skipped}`;
  if (changes.length === 0) return `Nothing changed in ${what} on ${branch}${where}`;
  return commit
    ? `${verb} ${what} ${verb === "Pushed" ? "to" : "on"} ${branch} as ${commit.slice(0, 7)}${where}`
    : `Would publish ${what} on ${branch}${where}`;
}

/** What a deploy did, or in a dry run would do, as lines for a log. */
export const summarize = (deployed: Deployed, dirname: string): string[] => [
  headline(deployed),
  ...describeChanges(deployed.changes, dirname),
];
