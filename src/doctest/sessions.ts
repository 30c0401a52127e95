import { groupBy } from "../base/collections.js";
import type { Example } from "../model/example.js";
import type { Use } from "../model/language.js";
import type { Project } from "../project/project.js";
import type { Doctest } from "./discover.js";

/** A step of a session and what it came from: an example, or else set-up or teardown code. */
export interface PlannedStep {
  doctest: Doctest;
  example?: Example;
  purpose: "example" | "setup" | "teardown";
  code: string;
}

/** A docstring, a block, or the blocks that share a name: what can run alone from a clean start. */
export interface Session {
  doctests: [Doctest, ...Doctest[]];
  steps: PlannedStep[];
  /** Nobody asked for any of it to run. */
  guarded: boolean;
  /** Why none of it runs, worded as `Example.reason`. */
  heldBack?: string;
  /** Examples that are judged elsewhere. Here they run only for the sake of later ones. */
  ignored?: ReadonlySet<Example>;
  /** Where a survey found the block in use. A `repeat` is a further use, whose output is never written. */
  use?: Use & { repeat: boolean };
}

/** Neither the project's own tool nor a form that is meant for docmend asks for this example to run. */
export function isInferred(
  { block, host }: Doctest,
  example: Example,
  { files }: Pick<Project, "files">,
): boolean {
  if (block.runBy !== undefined) return false;
  return Boolean(example.inferred || block.inferred || block.prelude) || files.unasked.has(host.path);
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
  const matters = ({ example, doctest: { block } }: PlannedStep): boolean =>
    example?.role === "test" || block.runBy !== undefined || block.prelude === true;
  if (!first || !last || !own.some(matters)) return [];
  const { language } = first.block;
  return [
    ...scripts(first, "setup", [config.doctest.setup[language]]),
    ...own,
    ...scripts(last, "teardown", [config.doctest.teardown[language]]),
  ];
}

const isDeclared = ({ doctest, example }: PlannedStep, project: Project): boolean =>
  doctest.block.runBy !== undefined || (example?.role === "test" && !isInferred(doctest, example, project));

/** A page may be read only because it includes a file that the command line names. */
export const isSelected = ({ block, host }: Doctest, { selected }: Pick<Project, "selected">): boolean =>
  !selected || selected.has(host.path) || selected.has(block.text.file.path);

/** Groups the doctests of one file. */
export function sessionsOf(doctests: readonly Doctest[], project: Project): Session[] {
  const groups = groupBy(doctests, (doctest) => {
    const { language, options } = doctest.block;
    return options.name === undefined ? doctest : `${language} ${options.name}`;
  });
  return Array.from(groups.values(), (group) => {
    const steps = stepsOf(group, project);
    const ignored = group
      .filter((doctest) => !isSelected(doctest, project))
      .flatMap(({ examples }) => examples);
    const guarded = !steps.some((step) => isDeclared(step, project));
    return { doctests: group, steps, guarded, ...(ignored.length > 0 && { ignored: new Set(ignored) }) };
  });
}

export const isPrelude = ({ doctests, ignored }: Session): boolean =>
  doctests.every(
    ({ block, examples }) => block.prelude || (ignored && examples.every((each) => ignored.has(each))),
  );

export const timeoutOf = ({ block }: Doctest, { config }: Pick<Project, "config">): number =>
  block.options.timeout ?? config.doctest.timeout;
