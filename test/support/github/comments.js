// Reviews, their comments on lines, and comments in the conversation.
import { parsePatch } from "diff";
import { failure, notFound, paged, Reply } from "./http.js";
import { pullOf } from "./pulls.js";

const MOST_CHARACTERS = 65536;
const COMMENT_KEYS = ["path", "body", "line", "side", "start_line", "start_side"];

const unprocessable = (reason) => failure(422, "Unprocessable Entity", { errors: [reason] });

export const hunksOf = (patch) => (patch ? parsePatch(`--- a\n+++ b\n${patch}\n`)[0].hunks : []);

function checkLength({ body = "" }) {
  if (body.length > MOST_CHARACTERS) throw unprocessable("Body is too long (maximum is 65536 characters)");
}

/** It keeps the older rules too, which Enterprise Server may still have: one hunk, and a start before the end. */
function checkComment(comment, files) {
  const { path, line, side, start_line: start = line } = comment;
  checkLength(comment);
  if (Object.keys(comment).some((key) => !COMMENT_KEYS.includes(key)))
    throw unprocessable("Field is not defined on DraftPullRequestReviewThread");
  const file = files.find(({ filename }) => filename === path);
  if (!file) throw unprocessable("Path could not be resolved");
  if (comment.start_line >= line) throw unprocessable("Start position could not be resolved");
  const holds = ({ newStart, newLines }) => newStart <= start && line < newStart + newLines;
  if (side !== "RIGHT" || !hunksOf(file.patch).some(holds)) throw unprocessable("Line could not be resolved");
}

/** One bad comment rejects the whole review. */
function createReview(request, github) {
  const pull = pullOf(request, github);
  const { commit_id = pull.head, comments = [], body, event } = request.body;
  const { user } = request.token;
  if (github.repo.sha(commit_id) !== commit_id)
    throw unprocessable("The commitOID is not part of the pull request");
  if (pull.reviews.some((review) => !review.event && review.user.login === user.login))
    throw unprocessable("User can only have one pending review per pull request");
  if (!body && comments.length === 0) throw unprocessable("");
  const files = pull.files(commit_id);
  for (const comment of comments) checkComment(comment, files);
  const review = { id: github.nextId(), user, body, event, commit_id };
  pull.reviews.push(review);
  pull.comments.push(...comments.map((comment) => ({ ...comment, id: github.nextId(), user, commit_id })));
  return review;
}

/** The review comments at the head's lines. One whose lines were edited is outdated, and has none. */
export function currentComments(pull) {
  const { head } = pull;
  const diffs = new Map();
  return pull.comments.map((comment) => {
    const { path, commit_id, line, start_line = null } = comment;
    const key = `${commit_id}:${path}`;
    if (commit_id && commit_id !== head && !diffs.has(key)) {
      const diff = pull.github.repo.git("diff", "-U0", commit_id, head, "--", `:(literal)${path}`);
      diffs.set(key, [...diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm)]);
    }
    let shift = 0;
    for (const [, from, removed = 1, added = 1] of diffs.get(key) ?? []) {
      // A hunk that only adds is numbered by the line above it.
      const first = Number(from) + (Number(removed) === 0 ? 1 : 0);
      if (first + Number(removed) <= (start_line ?? line)) shift += added - removed;
      else if (first <= line) return { ...comment, line: null, start_line: null, original_line: line };
    }
    return {
      ...comment,
      line: line + shift,
      start_line: start_line && start_line + shift,
      original_line: line,
    };
  });
}

/** Like GitHub, it lets a token that can write change anybody's comment. */
function locate({ params }, github, kind) {
  for (const list of github.pulls.map((pull) => pull[kind])) {
    const at = list.findIndex(({ id }) => id === Number(params.comment_id));
    if (at >= 0) return { list, at };
  }
  throw notFound();
}

const deletion = (route, kind) => ({
  route,
  needs: "pull-requests: write",
  handle(request, github) {
    const { list, at } = locate(request, github, kind);
    list.splice(at, 1);
    return new Reply(204);
  },
});

export const routes = [
  {
    route: "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews",
    needs: "pull-requests: write",
    handle: createReview,
  },
  {
    route: "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments",
    needs: "pull-requests: read",
    handle: (request, github) => paged(request, currentComments(pullOf(request, github))),
  },
  deletion("DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}", "comments"),
  {
    route: "GET /repos/{owner}/{repo}/issues/{issue_number}/comments",
    needs: "pull-requests: read",
    handle: (request, github) => paged(request, pullOf(request, github).issueComments),
  },
  {
    route: "POST /repos/{owner}/{repo}/issues/{issue_number}/comments",
    needs: "pull-requests: write",
    handle(request, github) {
      checkLength(request.body);
      const comment = { id: github.nextId(), user: request.token.user, body: request.body.body };
      pullOf(request, github).issueComments.push(comment);
      return new Reply(201, comment);
    },
  },
  {
    route: "PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}",
    needs: "pull-requests: write",
    handle(request, github) {
      checkLength(request.body);
      const { list, at } = locate(request, github, "issueComments");
      return Object.assign(list[at], request.body);
    },
  },
  deletion("DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}", "issueComments"),
];
