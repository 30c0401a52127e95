import { type Api, remove, writeOnce } from "./api.js";
import { markerOf, ownComments } from "./markers.js";

/** GitHub's limit is 65536 characters. This counts bytes, and leaves room for the marker. */
export const MOST_COMMENT_BYTES = 65_000;

const KEY = "summary";

/** Another run that finds the same in the same commit has nothing to add. */
const gistOf = (body = ""): string => body.replace(/\/actions\/runs\/\d+/g, "").trim();

/**
 * Edits this step's one comment in place. `write` gets the text that it has now, if there is one, and returns the
 * new text, or undefined to leave things as they are.
 */
export async function updateSummaryComment(
  api: Api,
  number: number,
  write: (current: string | undefined) => string | undefined,
): Promise<void> {
  const { octokit, repo } = api;
  const issue = { ...repo, issue_number: number };
  const marker = `${markerOf(api.scope, KEY)}\n\n`;
  const find = async (): Promise<{ id: number; body?: string }[]> => {
    const all = await octokit.paginate(octokit.issues.listComments, { ...issue, per_page: 100 });
    return (await ownComments(api, all)).filter(({ key }) => key === KEY).sort((a, b) => a.id - b.id);
  };

  let found = await find();
  const text = write(found[0]?.body?.replace(/^.*\s*/, ""));
  if (text === undefined) return;
  const body = marker + text;
  if (found.length === 0) {
    await writeOnce(
      () => octokit.issues.createComment({ ...issue, body }),
      async () => (await find()).length > 0,
    );
    // Runs that overlap can each make one. The last of them sees all, and all agree that the oldest stays.
    found = await find();
  }
  const [kept, ...repeats] = found;
  if (kept && gistOf(kept.body) !== gistOf(body))
    await writeOnce(() => octokit.issues.updateComment({ ...repo, comment_id: kept.id, body }));
  for (const { id } of repeats) await remove(() => octokit.issues.deleteComment({ ...repo, comment_id: id }));
}
