import { groupBy } from "../base/collections.js";
import type { Example } from "../model/example.js";
import type { Use } from "../model/language.js";
import type { Project } from "../project/project.js";
import type { Doctest } from "./discover.js";
import type { Job } from "./lane.js";

/** A step of a session and what it came from: an example, or else set-up or teardown code. */
export interface PlannedStep {
  doctest: Doctest;
  example?: Example;
  purpose: "example" | "setup" | "teardown";
  code: string;
}

/** Blocks that share state, in the order in which they run. */
export interface Session {
  doctests: [Doctest, ...Doctest[]];
  steps: PlannedStep[];
  /** Where a survey found the block in use. A `repeat` is a further use, whose output is never written. */
  use?: Use & { repeat: boolean };
}

function stepsOf(doctests: Session["doctests"], { config }: Project): PlannedStep[] {
  const scripts = (
    doctest: Doctest,
    purpose: "setup" | "teardown",
    codes: (string | undefined)[],
  ): PlannedStep[] => codes.flatMap((code) => (code?.trim() ? [{ doctest, purpose, code }] : []));
  const own = doctests.flatMap((doctest) => {
    const { options } = doctest.block;
    const examples = options.skip ? [] : doctest.examples.filter((example) => example.role !== "skipped");
    if (examples.length === 0) return [];
    return [
      ...scripts(doctest, "setup", options.setup),
      ...examples.map(
        (example): PlannedStep => ({ doctest, example, purpose: "example", code: example.input }),
      ),
      ...scripts(doctest, "teardown", options.teardown),
    ];
  });
  const [first, last] = [own[0]?.doctest, own.at(-1)?.doctest];
  if (!first || !last || !own.some((step) => step.example?.role === "test")) return [];
  const { language } = first.block;
  return [
    ...scripts(first, "setup", [config.doctest.setup[language]]),
    ...own,
    ...scripts(last, "teardown", [config.doctest.teardown[language]]),
  ];
}

/** Groups the doctests of one file. */
export function sessionsOf(doctests: readonly Doctest[], project: Project): Session[] {
  const groups = groupBy(doctests, (doctest) => {
    const { language, options } = doctest.block;
    return options.name === undefined ? doctest : `${language} ${options.name}`;
  });
  return Array.from(groups.values(), (group) => ({ doctests: group, steps: stepsOf(group, project) }));
}

export const timeoutOf = ({ block }: Doctest, { config }: Project): number =>
  block.options.timeout ?? config.doctest.timeout;

export function jobOf({ doctests: [{ block, support }], steps, use }: Session, project: Project): Job {
  return {
    language: block.language,
    support,
    file: project.sources.absolute(use?.file ?? block.text.file.path),
    origin: block.origin,
    data: block.sessionData,
    steps: steps.map(({ doctest, example, code }) => ({
      code,
      mode: example ? "example" : "script",
      data: example?.data,
      timeout: timeoutOf(doctest, project),
    })),
  };
}
