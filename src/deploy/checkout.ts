// What `docmend deploy` needs to know of the user's repository. Every command here only reads.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../text/diagnostics/usage-error.js";
import type { Remote } from "./git/remote.js";
import type { Git, GitSetting } from "./git/run.js";
import { defaultPagesUrl } from "./hosting.js";

/** A token, and the only server that may be given it: any, if none is named. */
export interface Token {
  value: string;
  host?: string;
}

const ACCESS_HELP =
  "Check that `git push` works from this checkout, or set DOCMEND_TOKEN to a token that may write to the repository.";

export async function headCommit(checkout: Git): Promise<string> {
  const commit = await checkout.ask("rev-parse", "--verify", "--quiet", "HEAD^{commit}");
  if (commit) return commit;
  throw new UsageError(
    `${checkout.cwd} is not in a git repository that has a commit`,
    "Run `docmend deploy` in a clone of the project, or pass --root.",
  );
}

/** The tags at HEAD, then the branch that is checked out, as full refs. */
export async function refsAtHead(checkout: Git): Promise<string[]> {
  const tags = await checkout.text("for-each-ref", "--points-at=HEAD", "--format=%(refname)", "refs/tags/");
  return [...tags.split("\n"), (await checkout.ask("symbolic-ref", "--quiet", "HEAD")) ?? ""].filter(Boolean);
}

/** Refuses to publish one commit's pages as another commit's release. */
export async function checkTagIsAt(checkout: Git, tag: string, commit: string): Promise<void> {
  const tagged = await checkout.ask("rev-parse", "--verify", "--quiet", `refs/tags/${tag}^{commit}`);
  if (tagged === undefined || tagged === commit) return;
  throw new UsageError(
    `the tag ${tag} is at ${tagged.slice(0, 7)}, but the checkout is at ${commit.slice(0, 7)}`,
    `Check out ${tag} first. To correct its docs, make a new tag such as ${tag.split("+")[0]}+doc1.`,
  );
}

/** What a builder leaves in its `output` is no change. */
export async function hasUncommittedChanges(checkout: Git, output: string | undefined): Promise<boolean> {
  const paths = [".", ...(output === undefined ? [] : [`:(exclude,literal)${output}`])];
  return Boolean(await checkout.ask("--no-optional-locks", "status", "--porcelain", "-uall", "--", ...paths));
}

export async function authorOf(checkout: Git): Promise<string> {
  const identity = await checkout.ask("var", "GIT_COMMITTER_IDENT");
  return identity?.slice(0, identity.lastIndexOf(">") + 1) || "docmend <docmend@localhost>";
}

/** The checkout's own ways to reach a server, such as the credential that a CI's checkout step stored. */
async function connectionSettings(checkout: Git): Promise<GitSetting[]> {
  const keys = "^(http\\.|credential\\.|ssh\\.|core\\.(sshcommand|askpass)$)";
  const listing = await checkout.ask("config", "--local", "--includes", "--null", "--get-regexp", keys);
  return (listing?.split("\0").filter(Boolean) ?? []).map((entry) => {
    const [key = "", ...value] = entry.split("\n");
    return [key, value.length > 0 ? value.join("\n") : "true"];
  });
}

const GITHUB_TOKEN = /^(gh[a-z]_|github_pat_|[\da-f]{40}$)/;

/** Takes a credential out of an HTTP URL, since git passes the URL to its helpers as an argument. */
function httpRemote(address: string, tokens: readonly Token[]): Pick<Remote, "url" | "login"> {
  const url = new URL(address);
  const [user = "", password = ""] = [url.username, url.password].map(decodeURIComponent);
  const inUrl = password || (GITHUB_TOKEN.test(user) ? user : "");
  const secret =
    tokens.find(({ host }) => host === undefined)?.value ||
    inUrl ||
    tokens.find(({ host }) => host === url.host)?.value;
  if (!secret) return { url: url.href };
  url.username = "";
  url.password = "";
  return {
    url: url.href,
    login: { user: user && user !== inUrl ? user : "x-access-token", password: secret },
  };
}

/** `name` is a remote of the checkout, a URL, or a path from the top of the repository. */
export async function remoteOf(checkout: Git, name: string, tokens: readonly Token[]): Promise<Remote> {
  const named = await checkout.ask("remote", "get-url", "--push", "--", name);
  const address = named ?? name;
  const common = { settings: await connectionSettings(checkout), accessHelp: ACCESS_HELP };
  if (/^https?:\/\//i.test(address) && URL.canParse(address))
    return { ...common, ...httpRemote(address, tokens) };
  if (/^[^/\\-][^/\\]+:/.test(address)) return { ...common, url: address };
  const path = resolve(await checkout.text("rev-parse", "--show-toplevel"), address);
  if (named || existsSync(path)) return { ...common, url: path };
  throw new UsageError(
    `the repository has no remote named ${name}`,
    "Pass --remote with a remote's name or a URL.",
  );
}

/** Another repository of the same server, given as `owner/name`. Undefined if that is the same one. */
export function siblingOf(remote: Remote, repository: string): Remote | undefined {
  const [, server, own, ending] = /^(.*[:/])([^:/]+\/[^:/]+?)(\.git)?\/?$/.exec(remote.url) ?? [];
  if (server === undefined) {
    throw new UsageError(
      `deploy.repository is ${repository}, but ${remote.url} does not show on which server that is`,
      "Pass --remote with the URL of this project's repository.",
    );
  }
  if (own?.toLowerCase() === repository.toLowerCase()) return undefined;
  const accessHelp = `Check that you can push to ${repository}, or set DOCMEND_TOKEN to a token that may write to it.`;
  return { ...remote, url: `${server}${repository}${ending ?? ""}`, accessHelp };
}

export function guessPagesUrl({ url }: Remote): string | undefined {
  const [, owner, name] =
    /^(?:\w+:\/\/)?(?:[\w-]+@)?github\.com[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/i.exec(url) ?? [];
  return owner && name ? defaultPagesUrl(owner, name) : undefined;
}
