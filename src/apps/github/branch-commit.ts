// Adds one commit to a pull request's branch.
import { UserError } from "../../base/errors.js";
import { field, items } from "../../base/untyped.js";
import { changesBetween, writeCommit } from "../../deploy/git/commit.js";
import { REMOTE, remoteFailure } from "../../deploy/git/remote.js";
import { GitError } from "../../deploy/git/run.js";
import type { Scratch } from "../../deploy/git/scratch.js";
import type { Api } from "./api.js";
import { fetchTree } from "./head.js";

export interface BranchCommit {
  branch: string;
  /** The commit that the branch must still be at. */
  head: string;
  files: ReadonlyMap<string, Buffer>;
  message: string;
  /** For a commit that git makes. One that GitHub makes has the token's account as its author. */
  author: string;
}

/** `left` has the files that could not be part of the commit. */
export type Result = { commit: string; left: string[] } | "moved";

const EXECUTABLE = "100755";

const MUTATION = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

/** The last line of our messages, by which a later run knows the commit. */
const trailerOf = ({ scope }: Api): string => `Committed-by: ${scope.title.replace(/\p{Cc}/gu, "")}`;

/** Whether this step made the commit. The first release marked its commits by their author. */
export async function isOwnCommit(
  api: Api,
  scratch: Scratch,
  commit: string,
  author: string,
): Promise<boolean> {
  await scratch.fetch(commit, "--depth=1");
  const lines = (await scratch.git.text("show", "-s", "--format=%an <%ae>%n%B", commit)).split("\n");
  return lines[0] === author || lines.at(-1) === trailerOf(api);
}

/** GitHub signs such a commit, so it passes a rule that requires signatures. Undefined if it was not made. */
async function commitByApi(
  api: Api,
  { branch, head, files, message }: BranchCommit,
): Promise<Result | undefined> {
  const [headline, ...body] = message.split("\n");
  const input = {
    branch: { repositoryNameWithOwner: `${api.repo.owner}/${api.repo.repo}`, branchName: branch },
    expectedHeadOid: head,
    message: { headline, body: body.join("\n").trim() },
    fileChanges: {
      additions: Array.from(files, ([path, bytes]) => ({ path, contents: bytes.toString("base64") })),
    },
  };
  try {
    const answer = await api.octokit.graphql<{ createCommitOnBranch: { commit: { oid: string } } }>(
      MUTATION,
      { input },
    );
    return { commit: answer.createCommitOnBranch.commit.oid, left: [] };
  } catch (error) {
    return items(field(error, "errors")).some((each) => field(each, "type") === "STALE_DATA")
      ? "moved"
      : undefined;
  }
}

/** A push that a ruleset or a branch protection refused. GitHub lists the rules, one on each line. */
class RuleRefusal extends UserError {
  constructor(
    branch: string,
    readonly rules: readonly string[],
  ) {
    super(
      `a rule of the repository refused the commit to ${branch}: ${rules.join(" ")}`,
      "Make the commit yourself, or exempt the branch under Settings > Rules or Settings > Branches.",
    );
  }
}

function rulesIn({ said }: GitError): string[] {
  if (!/\bGH0(06|13)\b/.test(said)) return [];
  return Array.from(said.matchAll(/^remote: (?:- |error: (?!GH0))(.*\S)/gm), ([, rule = ""]) => rule);
}

async function commitByPush(
  scratch: Scratch,
  { branch, head, files, message, author }: BranchCommit,
): Promise<Result> {
  const { git } = scratch;
  const tree = await fetchTree(scratch, head);
  for (const [path, bytes] of files) {
    const blob = tree.blobs.add(bytes);
    tree.set(path, { ...blob, mode: tree.file(path)?.mode ?? blob.mode });
  }
  const commit = await writeCommit(git, tree, head, { message, author, squash: false });
  const ref = `refs/heads/${branch}`;
  try {
    // The commit follows `head`, so this is a fast-forward. The lease also refuses a branch that was rewound or deleted.
    await scratch.online("push", "--quiet", `--force-with-lease=${ref}:${head}`, REMOTE, `${commit}:${ref}`);
    return { commit, left: [] };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const tip = await scratch.remoteTip(ref);
    if (tip === head) {
      const rules = rulesIn(error);
      throw rules.length > 0
        ? new RuleRefusal(branch, rules)
        : remoteFailure(`push ${branch} to`, scratch.remote, error);
    }
    // A write whose answer was lost may have arrived.
    const isOurs =
      tip && (await changesBetween(git, commit, await scratch.fetch(tip, "--depth=1"))).length === 0;
    return isOurs ? { commit: tip, left: [] } : "moved";
  }
}

/** Through the API where that can be done, else by a push, whose refusal also says more. */
export async function commitToBranch(api: Api, scratch: Scratch, wanted: BranchCommit): Promise<Result> {
  const commit = { ...wanted, message: `${wanted.message.trim()}\n\n${trailerOf(api)}` };
  const tree = await fetchTree(scratch, commit.head);
  // The API would take away a file's executable bit.
  const left = [...commit.files.keys()].filter((path) => tree.file(path)?.mode === EXECUTABLE);
  if (left.length === 0) return (await commitByApi(api, commit)) ?? commitByPush(scratch, commit);
  try {
    return await commitByPush(scratch, commit);
  } catch (error) {
    const files = new Map([...commit.files].filter(([path]) => !left.includes(path)));
    const result =
      error instanceof RuleRefusal && files.size > 0 && (await commitByApi(api, { ...commit, files }));
    if (!result) throw error;
    return result === "moved" ? result : { ...result, left };
  }
}
