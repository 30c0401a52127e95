import { shellQuoted } from "../../base/words.js";
import { codeBlock } from "../../text/markup/code-block.js";
import { isPatchable, patchOf } from "../../text/patch.js";
import { plural } from "../../text/text.js";
import { type FilePlan, suggestionsOf } from "./fix-plan.js";
import type { Scope } from "./scope.js";

const shellWord = (word: string): string => (/^[\w./-]+$/.test(word) ? word : shellQuoted(word));

function commandFor({ root, config }: Scope): string {
  const flags = [...(root === "." ? [] : ["--root", root]), ...(config ? ["--config", config] : [])];
  return ["docmend", "fix", ...flags.map(shellWord)].join(" ");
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
export function fixParagraphs(plans: readonly FilePlan[], scope: Scope, mostBytes: number): string[] {
  if (plans.length === 0) return [];
  const patchable = plans.filter(({ file }) => isPatchable(file));
  const total = countRest(patchable);
  let shown = total;
  let block = codeBlock(patchOfFirst(shown, patchable), "diff");
  while (shown > 0 && Buffer.byteLength(block) > mostBytes) {
    shown = Math.floor(0.95 * shown * (mostBytes / Buffer.byteLength(block)));
    block = codeBlock(patchOfFirst(shown, patchable), "diff");
  }
  const suggested = plans.flatMap(suggestionsOf).length;
  const unpatchable = countRest(plans) - total;
  const paragraphs = [
    suggested > 0 && `The review holds ${plural(suggested, "suggestion")}.`,
    shown > 0 &&
      `If the new text is right, give this patch of ${fixes(shown)}${suggested > 0 ? " more" : ""} to \`git apply\` at the top of the repository:\n\n${block}`,
    shown > 0 &&
      block.includes("\r") &&
      "The patch has CRLF line endings, which copying from a page can lose.",
    shown < total && `The patch leaves out ${fixes(total - shown)} for lack of room.`,
    unpatchable > 0 &&
      `A patch cannot carry ${fixes(unpatchable)}, because of the file's encoding or line endings.`,
    `To make every fix locally:\n\n${codeBlock(commandFor(scope), "sh")}`,
  ];
  return paragraphs.filter((paragraph) => paragraph !== false);
}
