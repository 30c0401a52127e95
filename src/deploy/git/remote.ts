import { UserError } from "../../base/errors.js";
import type { GitError, GitSetting } from "./run.js";
import type { SshAccess } from "./ssh.js";

/** The repository that holds the deploy branch. */
export interface Remote {
  /** A URL or an absolute path. It holds no credential. */
  url: string;
  login?: { user: string; password: string };
  ssh?: SshAccess;
  /** More configuration for reaching it, such as a proxy. */
  settings?: readonly GitSetting[];
  /** What to tell a user whose credentials are refused. */
  accessHelp: string;
}

/** The remote's name in a scratch repository. */
export const REMOTE = "docmend-site";

const basic = ({ user, password }: NonNullable<Remote["login"]>): string =>
  Buffer.from(`${user}:${password}`).toString("base64");

export function remoteSettings({ url, login, settings = [] }: Remote): GitSetting[] {
  const stall: GitSetting[] = [
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", "300"],
  ];
  const all: GitSetting[] = [...stall, ...settings, [`remote.${REMOTE}.url`, url]];
  if (!login) return all;
  // The empty value drops headers set elsewhere: servers refuse a request with two credentials.
  const header = `http.${url}.extraheader`;
  return [...all, [header, ""], [header, `Authorization: Basic ${basic(login)}`]];
}

const REFUSED_BY_RULE = /protected branch|rule violation|hook declined|GH0(06|13)|non-fast-forward\)$/im;
const WRONG_HOST = /Host key verification failed/;
const TOO_LARGE = /GH001|file size limit|exceeds maximum allowed size|HTTP 413/i;
const NO_ACCESS =
  /returned error: 40[134]|HTTP 40[13]\b|Authentication failed|could not read (Username|Password)|Permission (to .{1,200} )?denied|marked as read only|not found|does not appear to be a git repository/i;

/** Whether trying again could help. */
export const mayPass = ({ said }: GitError): boolean =>
  ![REFUSED_BY_RULE, TOO_LARGE, NO_ACCESS, WRONG_HOST].some((pattern) => pattern.test(said));

function helpFor(said: string, remote: Remote): string {
  if (/\bssh: (command )?not found|cannot run ssh/.test(said)) return "Install ssh, and put it on PATH.";
  if (WRONG_HOST.test(said))
    return "The server's SSH key is not a known one. Check whether a proxy stands in between, or use a token.";
  if (TOO_LARGE.test(said)) return "Take the large files out of the site: GitHub refuses any over 100 MB.";
  if (/verified signatures/i.test(said))
    return "A rule requires signed commits, and a deploy's are not signed. On GitHub, exclude the deploy branch from that rule under Settings > Rules.";
  if (REFUSED_BY_RULE.test(said)) {
    return "A rule protects the branch. On GitHub, exempt it under Settings > Rules and Settings > Branches. `deploy.squash` also needs force pushes allowed.";
  }
  return NO_ACCESS.test(said) ? remote.accessHelp : "Check that the server can be reached, then run again.";
}

/** `action` completes "cannot …", as in `push gh-pages to`. */
export function remoteFailure(action: string, remote: Remote, { said }: GitError): UserError {
  const secrets = remote.login ? [basic(remote.login), remote.login.password].filter(Boolean) : [];
  const lines = secrets
    .reduce((text, secret) => text.replaceAll(secret, "***"), said)
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => !/^(remote:)?$|^hint:/.test(line));
  // The rules that refuse a push are listed before the commits that break them.
  const shown = lines.filter((line, at) => at >= lines.length - 8 || line.startsWith("remote: - "));
  return new UserError(`cannot ${action} ${remote.url}: ${shown.join(" ")}`, helpFor(said, remote));
}
