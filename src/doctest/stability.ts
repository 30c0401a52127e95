// A fix must hold at the next run, on another day and another machine.

import type { Outcome } from "../model/example.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../text/source-file.js";
import { comparisonFor } from "./compare.js";
import { FilterTimeout } from "./filters.js";
import type { Session } from "./sessions.js";
import type { Mismatch } from "./verdicts.js";

/** The usual parts of an output that vary, the narrowest first. */
const VARYING = ["0x[0-9a-fA-F]+", "\\d+(\\.\\d+)?", "[0-9a-fA-F-]{4,}", "tmp\\w+"];

const DRAWS_LOTS = /\brand|random|sample|shuffle|\bshuf\b|choice/i;
/** A tossed coin passes this many runs once in a thousand times. */
const RUNS_FOR_CHANCE = 10;
const SECONDS_FOR_CHANCE = 10;

// Kept, because a module can hold thousands of failing sessions.
const modulesAsked = new WeakMap<SourceFile, boolean>();

function usesRandom(module: SourceFile): boolean {
  const uses = modulesAsked.get(module) ?? /\brandom\b|\brand\(/i.test(module.text);
  modulesAsked.set(module, uses);
  return uses;
}

/** How often to repeat a session that took this long. A draw among few values often repeats itself once. */
export function runsToConfirm({ steps, doctests: [{ block }] }: Session, seconds: number): number {
  const inModule = block.origin === "code" && usesRandom(block.text.file);
  if (!inModule && !steps.some(({ code }) => DRAWS_LOTS.test(code))) return 1;
  return Math.max(1, Math.min(RUNS_FOR_CHANCE, Math.floor(SECONDS_FOR_CHANCE / seconds)));
}

function addFilter({ doctest }: Mismatch, pattern: string): string {
  return doctest.block.fence ? `add filter="${pattern}" to the fence` : `add '${pattern}' to doctest.filters`;
}

function adviceFor(mismatch: Mismatch, first: string, second: string): string {
  const sorted = (text: string): string => (text.match(/\w+/g) ?? []).sort().join();
  if (sorted(first) === sorted(second)) return "Only the order differs, so sort it in the example.";
  const without = (pattern: string, text: string): string => text.replace(new RegExp(pattern, "g"), "");
  const pattern = VARYING.find((each) => without(each, first) === without(each, second)) ?? ".+";
  return `To ignore the part that varies, ${addFilter(mismatch, pattern)}.`;
}

/** Parts of an output that are the same in two runs here and now, but nowhere else. */
function circumstances(root: string): { text: string; what: string; pattern: string }[] {
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  const dates = [now, local].flatMap((date) => {
    const written = date.toISOString().slice(0, 10);
    const constructed = written.split("-").map(Number).join(", ");
    return [written, constructed].map((text) => ({
      text,
      what: "today's date",
      pattern: "\\d{4}(\\W+\\d+){2}",
    }));
  });
  // A root such as /app could be part of any text.
  const isTelling = root.split(/[\\/]/).length > 2;
  return [
    ...(isTelling ? [{ text: root, what: "the path of this checkout", pattern: "\\S*[\\\\/]\\S*" }] : []),
    ...dates,
  ];
}

function whyUnstable(mismatch: Mismatch, again: Outcome, project: Project): string | undefined {
  const { doctest, example, outcome, diagnostic } = mismatch;
  const comparison = comparisonFor(doctest, project);
  const [shown = "", shownAgain = ""] = [outcome, again].map((each) =>
    doctest.support.show(example, each, comparison),
  );
  const [first, second] = comparison.filter(shown, shownAgain);
  if (first !== second) {
    diagnostic.notes = [...(diagnostic.notes ?? []), `a second run gave:\n${shownAgain.slice(0, 2000)}`];
    return `the output differs from run to run. ${adviceFor(mismatch, first, second)}`;
  }
  const written = doctest.block.text.text;
  const found = circumstances(project.root).find(
    ({ text }) => first.includes(text) && !written.includes(text),
  );
  return found && `the output holds ${found.what}. To ignore that, ${addFilter(mismatch, found.pattern)}.`;
}

/** Whether the new output can be trusted, given the outcome of a second run. If not, the diagnostic says why. */
export function isRepeatable(mismatch: Mismatch, again: Outcome | undefined, project: Project): boolean {
  let reason: string | undefined = "a second run of this session did not get this far.";
  try {
    if (again) reason = whyUnstable(mismatch, again, project);
  } catch (error) {
    if (!(error instanceof FilterTimeout)) throw error;
    reason = `${error.message}.`;
  }
  if (reason !== undefined) mismatch.diagnostic.help = `No fix is offered, because ${reason}`;
  return reason === undefined;
}
