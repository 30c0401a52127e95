// The top of a summary: the verdict, and the one thing to do next.
import { plural } from "../../text/text.js";
import { commandOf } from "./command-line.js";
import { isMismatch } from "./finding-text.js";
import { suggestionsOf } from "./fix-plan.js";
import { inlineCode, inlineText, textWithSettingsLinks } from "./markdown.js";
import { errorsOf, hasFailed, type Outcome, warningsOf } from "./outcome.js";
import { BASELINE_LABEL, FIX_LABEL, type Summary } from "./summary-facts.js";

/** With fewer old findings than this, correcting them is less work than a baseline. */
const MANY = 5;
const MOST_FAILURES = 5;

/** For a check run's title. */
export function verdictOf(outcome: Outcome): string {
  const counts = `${plural(errorsOf(outcome), "error")}, ${plural(warningsOf(outcome), "warning")}`;
  if (outcome.findings.length > 0) return counts;
  return outcome.failures.length > 0 ? "The run failed" : "No findings";
}

function verdict({ outcome }: Summary): string {
  const [errors, warnings] = [errorsOf(outcome), warningsOf(outcome)];
  const andWarnings = warnings > 0 ? ` and ${plural(warnings, "warning")}` : "";
  if (errors > 0) return `❌ **The docs have ${plural(errors, "error")}${andWarnings}.**`;
  if (hasFailed(outcome)) return "❌ **The run failed.**";
  if (warnings > 0) return `✅ **The docs pass, with ${plural(warnings, "warning")}.**`;
  return outcome.baselined ? "✅ **No new findings.**" : "✅ **No findings.**";
}

function addLabel(label: string, { labels }: Summary): string {
  return `add the label \`${label}\` to this pull request${labels === "work" ? "" : " and re-run the job"}`;
}

function howToAccept(summary: Summary): string {
  const { plans, labels, commandLine, place } = summary;
  const suggestions = plans.flatMap(suggestionsOf).length;
  if (suggestions > 0 && plans.every(({ rest }) => rest.length === 0))
    return `press **Commit suggestion** on ${suggestions > 1 ? "each" : "the"} review comment`;
  if (labels !== "do nothing") return `${addLabel(FIX_LABEL, summary)}, and docmend will correct the docs`;
  if (place === "check run") return `run ${inlineCode(commandOf(commandLine, "fix"))}`;
  return suggestions > 0 ? "commit the suggestions and apply the patch below" : "apply the patch below";
}

function mending(summary: Summary): string {
  const { findings } = summary.outcome;
  const errors = findings.filter(({ severity }) => severity === "error");
  const due = errors.length > 0 ? errors : findings;
  const kind = errors.length > 0 ? "error" : "warning";
  const unfixed = due.filter(({ fix }) => !fix).length;
  const either = "check whether the docs or the code is right, since either may be the wrong one.";
  const disagrees = due.some(isMismatch);
  if (unfixed === due.length) {
    const correct = `correct the ${kind}${due.length > 1 ? "s" : ""} below, and push.`;
    return disagrees ? `${either} Then ${correct}` : correct;
  }
  const accept = disagrees
    ? `${either} Only if the change was meant, ${howToAccept(summary)}. Otherwise, correct the code.`
    : `if the proposed text is what you meant, ${howToAccept(summary)}.`;
  return unfixed > 0 ? `${accept} That leaves ${plural(unfixed, kind)} to correct by hand.` : accept;
}

/** How to adopt a baseline, if the project has none and seems to need one. `leads` if that is the thing to do. */
function baselineAdvice(summary: Summary): { text: string; leads: boolean } | undefined {
  const { outcome, changes, isPull, labels, commandLine } = summary;
  if (outcome.baselined !== undefined || outcome.failures.length > 0 || (isPull && !changes))
    return undefined;
  const old = outcome.findings.filter(({ file, rule }) => !changes?.has(file) && rule !== "interpreter");
  const isFirstRun = [...(changes ?? [])].some(
    ([path, patch = ""]) => path.startsWith(".github/workflows/") && /^\+.*uses:.*docmend/m.test(patch),
  );
  if (old.length < MANY && !(isFirstRun && old.some((each) => each.severity === "error" && !each.fix)))
    return undefined;

  const command = `run ${inlineCode(commandOf(commandLine, "baseline"))} and commit the file that it writes`;
  const how = labels === "do nothing" ? command : addLabel(BASELINE_LABEL, summary);
  const effect = "That records today's findings in a baseline, and from then on only new ones are reported.";
  if (!isPull) return { text: `If these findings are old, ${command}. ${effect}`, leads: false };
  const share = old.length === outcome.findings.length ? "All" : old.length;
  const where =
    old.length === 1
      ? "One finding is in a file that this pull request does not change."
      : `${share} of the findings are in files that this pull request does not change.`;
  // Any later pull request may have broken files that it does not touch, and a baseline would hide that.
  const leads = isFirstRun && !outcome.findings.some(({ rule }) => rule === "interpreter");
  return leads
    ? { text: `${how}. ${effect} ${where}`, leads }
    : { text: `${where} If they are older than it, ${how}. ${effect}`, leads };
}

function failureParagraphs({ outcome, repositoryUrl }: Summary): string[] {
  const shown = outcome.failures.slice(0, MOST_FAILURES).flatMap((failure, at) => {
    const [cause = "", ...help] = failure.split("\nhelp: ");
    const advice = textWithSettingsLinks(help.join(" "), repositoryUrl);
    return [`**Failure:** ${inlineText(cause)}`, advice && (at === 0 ? `**Next:** ${advice}` : advice)];
  });
  const more = outcome.failures.length - MOST_FAILURES;
  return more > 0 ? [...shown, `The log has ${plural(more, "more failure")}.`] : shown;
}

export function leadParagraphs(summary: Summary): string[] {
  const { outcome, site, committed, repositoryUrl } = summary;
  const problem = site?.problem && `⚠️ ${textWithSettingsLinks(site.problem, repositoryUrl)}`;
  const baseline = committed?.commit ? undefined : baselineAdvice(summary);
  const isDue = outcome.failures.length === 0 && outcome.findings.length > 0;
  const next = committed?.next ?? (isDue && (baseline?.leads ? baseline.text : mending(summary)));
  const label = committed?.next || hasFailed(outcome) ? "**Next:**" : "**Optional:**";
  const paragraphs = [
    problem,
    verdict(summary),
    ...failureParagraphs(summary),
    ...(committed?.remarks ?? []),
    next && `${label} ${next}`,
    baseline && (baseline.leads ? `To correct them now instead, ${mending(summary)}` : baseline.text),
  ];
  return paragraphs.filter((each): each is string => Boolean(each));
}
