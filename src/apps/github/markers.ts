import { UserError } from "../../base/errors.js";
import { type Api, WORKFLOW_LOGIN } from "./api.js";
import type { Scope } from "./scope.js";

/** Every version must keep the marker's start, up to the scope. */
const MARKER_VERSION = 1;
const MARKER = /^<!-- docmend:(\d+) (\w+) (.*?) -->/;

/** The hidden first line of our comments. `key` says which comment it is. */
export const markerOf = (scope: Scope, key: string): string =>
  `<!-- docmend:${MARKER_VERSION} ${scope.id} ${key} -->`;

interface Comment {
  body?: string;
  user: { login: string } | null;
}

/** The comments that this step wrote, each with its key. Anyone can copy a marker, so the author counts too. */
export async function ownComments<Each extends Comment>(
  api: Api,
  comments: readonly Each[],
): Promise<(Each & { key: string })[]> {
  const own: (Each & { key: string })[] = [];
  for (const comment of comments) {
    const [, version, scope, key = ""] = MARKER.exec(comment.body ?? "") ?? [];
    const author = comment.user?.login;
    if (scope !== api.scope.id || (author !== WORKFLOW_LOGIN && author !== (await api.login()))) continue;
    if (Number(version) > MARKER_VERSION) {
      throw new UserError(
        "a newer docmend has commented on this pull request, and its comments were left as they are",
        "Use that version of the action, or delete its comments.",
      );
    }
    own.push({ ...comment, key });
  }
  return own;
}
