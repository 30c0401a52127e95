import { type Api, remove, writeOnce } from "./api.js";
import { markerOf, ownComments } from "./markers.js";

/** GitHub's limit is 65536 characters. This counts bytes, and leaves room for the marker. */
export const MOST_COMMENT_BYTES = 65_000;

const KEY = "summary";

/** Edits this step's one comment in place. Where there is none, it is made only if `isNews`. */
export async function updateSummaryComment(
  api: Api,
  number: number,
  text: string,
  isNews: boolean,
): Promise<void> {
  const { octokit, repo } = api;
  const issue = { ...repo, issue_number: number };
  const body = `${markerOf(api.scope, KEY)}\n\n${text}`;
  const find = async (): Promise<{ id: number; body?: string }[]> => {
    const all = await octokit.paginate(octokit.issues.listComments, { ...issue, per_page: 100 });
    return (await ownComments(api, all)).filter(({ key }) => key === KEY);
  };

  const [existing, ...repeats] = await find();
  if (existing && existing.body?.trim() !== body.trim())
    await writeOnce(() => octokit.issues.updateComment({ ...repo, comment_id: existing.id, body }));
  if (!existing && isNews) {
    await writeOnce(
      () => octokit.issues.createComment({ ...issue, body }),
      async () => (await find()).length > 0,
    );
  }
  // Two runs that overlap can each make one.
  for (const { id } of repeats) await remove(() => octokit.issues.deleteComment({ ...repo, comment_id: id }));
}
