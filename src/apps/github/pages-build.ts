import { setTimeout as sleep } from "node:timers/promises";
import { causeOf, type PagesClient } from "./pages.js";

/** Pauses before each look for the build that a push starts. */
const LOOKS_MILLISECONDS = [0, 1000, 2000];

/**
 * Asks for a build of the branch unless pushing `commit` started one: GitHub's documentation and its behaviour
 * disagree on whether a workflow's token does. Returns a warning, if there is cause for one.
 */
export async function ensureBuild(
  { octokit, repo, url }: PagesClient,
  commit: string,
): Promise<string | undefined> {
  try {
    for (const pause of LOOKS_MILLISECONDS) {
      await sleep(pause);
      const { data } = await octokit.rest.repos.listPagesBuilds({ ...repo, per_page: 10 });
      const build = data.find((each) => each.commit === commit);
      if (build?.status === "errored")
        return `GitHub Pages could not build the site: ${build.error.message ?? "it gave no reason."} See ${url}/actions.`;
      if (build) return undefined;
    }
    await octokit.rest.repos.requestPagesBuild(repo);
    return undefined;
  } catch (error) {
    const remedy = causeOf(error, "pages: write");
    return `The branch was pushed, but no Pages build was seen to start, and none could be requested. ${remedy}`;
  }
}
