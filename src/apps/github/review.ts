import { codeBlock } from "../../text/markup/code-block.js";
import { type Api, remove, writeOnce } from "./api.js";
import { markerOf, ownComments } from "./markers.js";
import { digestOf } from "./scope.js";
import type { Suggestion } from "./suggestions.js";
import { MOST_COMMENT_BYTES } from "./summary-comment.js";

interface Posted {
  id: number;
  /** What it suggests, and where it now is. */
  identity: string;
  hasReply: boolean;
}

const keyOf = ({ file, line, endLine, lines }: Suggestion): string =>
  digestOf(file.lines(line, endLine), lines);

const identityOf = (suggestion: Suggestion): string =>
  [keyOf(suggestion), suggestion.file.path, suggestion.line, suggestion.endLine].join("\n");

const BY_HAND =
  "GitHub cannot safely commit a suggestion that holds a code fence. Copy this line, or use the patch with the other fixes.";

function bodyOf({ lines, isPlain }: Suggestion, marker: string, text: string): string {
  const change = isPlain
    ? `${BY_HAND}\n\n${codeBlock(lines.join("\n"), "text")}`
    : ["```suggestion", ...lines, "```"].join("\n");
  const body = [marker, text, change].join("\n\n");
  // One comment that is too long would cost the whole review.
  return Buffer.byteLength(body) <= MOST_COMMENT_BYTES
    ? body
    : [marker, text.split("\n", 1)[0], change].join("\n\n");
}

/** Our suggestions on one pull request. */
export class Review {
  #posted: Posted[] = [];
  readonly #pull: { owner: string; repo: string; pull_number: number };

  constructor(
    private readonly api: Api,
    number: number,
  ) {
    this.#pull = { ...api.repo, pull_number: number };
  }

  /** GitHub moves a comment with its lines, and takes the lines from one that is outdated. */
  async load(): Promise<this> {
    const { octokit } = this.api;
    const all = await octokit.paginate(octokit.pulls.listReviewComments, { ...this.#pull, per_page: 100 });
    const answered = new Set(all.map((comment) => comment.in_reply_to_id));
    const threads = all.filter((comment) => !comment.in_reply_to_id);
    this.#posted = (await ownComments(this.api, threads)).map(({ id, key, path, start_line, line }) => ({
      id,
      identity: [key, path, start_line ?? line, line].join("\n"),
      hasReply: answered.has(id),
    }));
    return this;
  }

  has(suggestion: Suggestion): boolean {
    const identity = identityOf(suggestion);
    return this.#posted.some((comment) => comment.identity === identity);
  }

  /** Posts those that are new, each under its Markdown, as one review of `commit`. */
  async post(suggestions: ReadonlyMap<Suggestion, string>, commit: string): Promise<void> {
    const fresh = [...suggestions].filter(([suggestion]) => !this.has(suggestion));
    if (fresh.length === 0) return;
    const review = {
      ...this.#pull,
      commit_id: commit,
      event: "COMMENT" as const,
      // A review cannot be deleted, so one with a text of its own would outlast its comments.
      body: "",
      comments: fresh.map(([suggestion, text]) => {
        const { file, line, endLine } = suggestion;
        const marker = markerOf(this.api.scope, keyOf(suggestion));
        return {
          path: file.path,
          line: endLine,
          side: "RIGHT",
          ...(line < endLine && { start_line: line, start_side: "RIGHT" }),
          body: bodyOf(suggestion, marker, text),
        };
      }),
    };
    const known = new Set(this.#posted.map(({ id }) => id));
    await writeOnce(
      () => this.api.octokit.pulls.createReview(review),
      async () => (await this.load()).#posted.some(({ id }) => !known.has(id)),
    );
    // Another run may have posted the same meanwhile. The last of them sees all, and `keepOnly` takes the oldest.
    await this.load();
  }

  /** Removes every comment but one for each of these, unless someone has replied to it. */
  async keepOnly(suggestions: readonly Suggestion[]): Promise<void> {
    const wanted = new Set(suggestions.map(identityOf));
    const repliedFirst = this.#posted.toSorted(
      (a, b) => Number(b.hasReply) - Number(a.hasReply) || a.id - b.id,
    );
    for (const { id, identity, hasReply } of repliedFirst) {
      if (wanted.delete(identity) || hasReply) continue;
      await remove(() => this.api.octokit.pulls.deleteReviewComment({ ...this.api.repo, comment_id: id }));
    }
  }
}
