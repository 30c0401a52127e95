// Rules on branches, and the GraphQL mutation that makes a signed commit.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const SIGNATURES = "Commits must have verified signatures.";

/** From now on every push breaks these rules. A commit that GitHub itself makes breaks all but `SIGNATURES`. */
export function enforce(github, ...rules) {
  github.rules = rules;
  const said = [
    "error: GH013: Repository rule violations found for $ref.",
    `Review all repository rules at ${github.url}/rules?ref=$ref`,
    ...rules.flatMap((rule) => ["", `- ${rule}`]),
  ];
  const hooks = join(github.repo.path, "hooks");
  mkdirSync(hooks, { recursive: true });
  const script = `#!/bin/sh\nread old new ref\ncat >&2 <<END\n${said.join("\n")}\nEND\nexit 1\n`;
  writeFileSync(join(hooks, "pre-receive"), script, { mode: 0o755 });
}

const refusal = (type, message) => ({ data: { createCommitOnBranch: null }, errors: [{ type, message }] });

/** Like GitHub's, it writes every file with mode 100644. */
export function createCommitOnBranch({ branch, expectedHeadOid, message, fileChanges }, token, github) {
  const ref = `refs/heads/${branch.branchName}`;
  const before = github.repo.sha(ref);
  const broken = (github.rules ?? []).filter((rule) => rule !== SIGNATURES);
  if (!token.allows("contents: write")) return refusal("FORBIDDEN", "Resource not accessible by integration");
  if (branch.repositoryNameWithOwner !== github.fullName || !before)
    return refusal("NOT_FOUND", "Reference does not exist");
  if (before !== expectedHeadOid)
    return refusal(
      "STALE_DATA",
      `Expected branch to point to "${expectedHeadOid}" but it did not.  Pull and try again.`,
    );
  if (broken.length > 0)
    return refusal("FORBIDDEN", `Repository rule violations found\n\n${broken.join("\n\n")}`);
  const files = fileChanges.additions.map(({ path, contents }) => [path, Buffer.from(contents, "base64")]);
  const oid = github.repo.commit(ref, Object.fromEntries(files), {
    message: `${message.headline}\n\n${message.body}\n`,
  });
  github.signed.add(oid);
  github.emit("push", { ref, before, after: oid, token });
  return { data: { createCommitOnBranch: { commit: { oid } } } };
}
