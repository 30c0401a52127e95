import type { ClosedAmong } from "../../deploy/layout/previews.js";
import { statusOf } from "./client.js";
import { causeOf, type PagesClient } from "./pages.js";

/** A branch that was taken over may hold hundreds of previews. The rest wait for the next deploy. */
const MOST_LOOKUPS = 100;

/** Only GitHub's word that a pull request is closed removes its preview. A failure removes nothing more. */
export function closedPullRequests(
  { octokit, repo }: PagesClient,
  warn: (text: string) => void,
): ClosedAmong {
  const closed = new Set<number>();
  let failed = false;

  async function isClosed(pull_number: number): Promise<boolean> {
    try {
      return (await octokit.rest.pulls.get({ ...repo, pull_number })).data.state === "closed";
    } catch (error) {
      if (statusOf(error) === 404) return false;
      throw error;
    }
  }

  async function learn(numbers: readonly number[]): Promise<void> {
    const pulls = await octokit.paginate(octokit.rest.pulls.list, { ...repo, state: "open", per_page: 100 });
    const open = new Set(pulls.map(({ number }) => number));
    // A list that shifts between its pages can miss an open one.
    for (const number of numbers.filter((each) => !open.has(each)).slice(0, MOST_LOOKUPS))
      if (await isClosed(number)) closed.add(number);
  }

  return async (numbers) => {
    const unknown = numbers.filter((number) => !closed.has(number));
    try {
      if (!failed && unknown.length > 0) await learn(unknown);
    } catch (error) {
      failed = true;
      const remedy = causeOf(error, "pull-requests: read");
      warn(`The previews of closed pull requests were not removed. ${remedy}`);
    }
    return numbers.filter((number) => closed.has(number));
  };
}
