import { codeBlock } from "../../text/markup/code-block.js";
import { isPatchable, patchOf } from "../../text/patch.js";
import { commandOf } from "./command-line.js";
import { type FilePlan, suggestionsOf } from "./fix-plan.js";
import { folded } from "./markdown.js";
import { FIX_LABEL, type Summary } from "./summary-facts.js";

const MOST_UNFOLDED_LINES = 20;
const MOST_NAMED_FILES = 20;

/** With a baseline, `fix` alone would also mend what is known, in files that are none of the author's business. */
function fixCommand({ plans, outcome, commandLine }: Summary): string {
  const paths = plans.map(({ file }) => file.path);
  const namesFiles = outcome.baselined && paths.length <= MOST_NAMED_FILES && paths.join().length < 1000;
  return commandOf(commandLine, "fix", namesFiles ? paths : []);
}

function patchOfFirst(count: number, plans: readonly FilePlan[]): string {
  let left = count;
  const patches = plans.map((plan) => {
    const fixes = plan.rest.slice(0, left);
    left -= fixes.length;
    return fixes.length > 0 ? patchOf(plan.file, fixes, suggestionsOf(plan)) : "";
  });
  return patches.join("");
}

const countRest = (plans: readonly FilePlan[]): number =>
  plans.reduce((sum, { rest }) => sum + rest.length, 0);

const fixes = (count: number): string => (count === 1 ? "1 fix" : `${count} fixes`);

/** The fixes that are no suggestions, as a patch of at most `mostBytes`, and the command that makes them all. */
export function fixParagraphs(summary: Summary, mostBytes: number): string[] {
  const { plans } = summary;
  if (plans.length === 0) return [];
  const patchable = plans.filter(({ file }) => isPatchable(file));
  const total = countRest(patchable);
  let shown = total;
  let block = codeBlock(patchOfFirst(shown, patchable), "diff");
  while (shown > 0 && Buffer.byteLength(block) > mostBytes) {
    shown = Math.floor(0.95 * shown * (mostBytes / Buffer.byteLength(block)));
    block = codeBlock(patchOfFirst(shown, patchable), "diff");
  }
  const patch = `Save it to a file, and give that to \`git apply\` at the top of the repository.\n\n${block}`;
  const which = plans.some(({ suggested }) => suggested.size > 0)
    ? " that cannot be suggested in the review"
    : "";
  const title = `A patch with ${shown === 1 ? "the fix" : `the ${fixes(shown)}`}${which}`;
  const isLong = block.split("\n").length > MOST_UNFOLDED_LINES || summary.labels !== "do nothing";
  const unpatchable = countRest(plans) - total;
  const paragraphs = [
    shown > 0 && (isLong ? folded(title, patch) : `**${title}.** ${patch}`),
    shown > 0 &&
      block.includes("\r") &&
      "The patch has CRLF line endings, which copying from a page can lose.",
    shown < total && `The patch leaves out ${fixes(total - shown)} for lack of room.`,
    unpatchable > 0 &&
      `A patch cannot carry ${fixes(unpatchable)}, because of the file's encoding or line endings.`,
    summary.labels === "work" &&
      countRest(plans) === 0 &&
      `To have docmend commit every fix to this branch instead, add the label \`${FIX_LABEL}\`.`,
    "To correct the docs on your own machine, with Node.js and the project's dependencies installed:",
    codeBlock(fixCommand(summary), "sh"),
  ];
  return paragraphs.filter((paragraph) => paragraph !== false);
}
