import { fixesByFile } from "../../commands/fix.js";
import { applyFixes } from "../../text/fix.js";
import { fillTemplate } from "../../text/template.js";
import { commitToBranch, isOwnCommit } from "../github/branch-commit.js";
import { commandOf } from "../github/command-line.js";
import { inlineCode } from "../github/markdown.js";
import { type Committed, FIX_LABEL } from "../github/summary-facts.js";
import { announce, authorOf, notCommitted, removeLabel, tryCommit } from "./committing.js";
import type { Delivery } from "./deliverable.js";
import type { PullRequest } from "./event.js";
import type { Step } from "./step.js";

const FORK = "The fixes were not committed, because the branch is in a fork.";
const REPEATED =
  "The last commit holds docmend's fixes, and there are new ones already. docmend did not commit them, " +
  "since output that changes on every run would start a loop.";
const WARNINGS_LEFT = `The fixes of warnings were left out. To have them committed too, add the label \`${FIX_LABEL}\`.`;

const executablesLeft = ({ commandLine }: Step, paths: string[]): string =>
  `The commit leaves out ${paths.map(inlineCode).join(", ")}. A rule requires signed commits, and GitHub cannot sign ` +
  `one that changes an executable file. Run ${inlineCode(commandOf(commandLine, "fix", paths))} and commit that yourself.`;

/** Commits the fixes if the label or the input asks for it. The label stays if a later run should try again. */
export async function commitFixes(
  step: Step,
  { outcome, files, templates }: Delivery,
  pull: PullRequest,
  labels: readonly string[],
): Promise<Committed | "moved"> {
  const { inputs, event, api } = step;
  if (!templates || inputs.fix === "never" || outcome.commit !== pull.head) return notCommitted();
  // Another step of this run may have taken the label off.
  const isAsked = event.addedLabel === FIX_LABEL || labels.includes(FIX_LABEL);
  if (!isAsked && inputs.fix === "label") return notCommitted();
  // Nobody reads what `fix: always` commits, and a warning may be about a result that was only inferred.
  const due = outcome.findings.filter(({ fix, severity }) => fix && (isAsked || severity === "error"));
  const fixes = fixesByFile(due, files);
  if (pull.isFork) return isAsked && fixes.size > 0 ? notCommitted(FORK) : notCommitted();

  const values = {
    count: [...fixes.values()].flat().length,
    files: Array.from(fixes.keys(), ({ path }) => path).join(", "),
  };
  const commit = {
    branch: pull.branch,
    head: pull.head,
    files: new Map(
      Array.from(fixes, ([file, own]) => [file.path, file.encoding.encode(applyFixes(file, own))]),
    ),
    message: fillTemplate(templates, "fix_commit", values),
    author: authorOf(step),
  };
  const result =
    fixes.size === 0
      ? notCommitted()
      : await tryCommit(step, "the fixes", async (scratch) => {
          if (!isAsked && (await isOwnCommit(api, scratch, pull.head, commit.author)))
            return notCommitted(REPEATED);
          const made = await commitToBranch(api, scratch, commit);
          if (made === "moved") return made;
          const committed = await announce(step, made.commit, "**The fixes are committed**");
          if (made.left.length > 0) committed.remarks.push(executablesLeft(step, made.left));
          if (due.length < outcome.findings.filter(({ fix }) => fix).length)
            committed.remarks.push(WARNINGS_LEFT);
          return committed;
        });
  if (result !== "moved" && !result.isRefused && labels.includes(FIX_LABEL))
    await removeLabel(step, pull, FIX_LABEL);
  return result;
}
