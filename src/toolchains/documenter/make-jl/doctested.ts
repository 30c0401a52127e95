import { type Call, itemsOf, truthOf, type Value } from "../../../languages/julia/values/value.js";
import { nameOf } from "./literals.js";
import { readFilters } from "./options.js";
import type { Settings } from "./settings.js";
import type { TestSuite } from "./test-suite.js";

/** Whose doctests the project has Documenter run. */
export interface Doctested {
  pages: boolean;
  modules: string[];
  /** False where `makedocs` leaves them out, or may. */
  isCertain: boolean;
}

const namesOf = (value: Value | undefined): string[] => itemsOf(value).flatMap((item) => nameOf(item) ?? []);

/** `doctest(Package; manual = true)`, or `doctest(source, modules)`. */
function readSuite({ call: { items, keywords } }: TestSuite, settings: Settings): Doctested {
  const filters = keywords.get("doctestfilters");
  if (filters) readFilters("doctest.filters", filters, settings);
  const manual = items.length > 1 ? items[0] : keywords.get("manual");
  const pages = manual?.kind !== "scalar" || manual.value === true;
  return { pages, modules: namesOf(items.at(-1)), isCertain: true };
}

export function readDoctested(
  { keywords }: Call,
  suite: TestSuite | undefined,
  settings: Settings,
): Doctested {
  if (suite) return readSuite(suite, settings);
  const draft = keywords.get("draft");
  const written = truthOf(draft) ? draft : keywords.get("doctest");
  const truth = !truthOf(draft) && (!written || written.kind === "symbol" || truthOf(written));
  settings.read("julia.doctest", written, () => truth);
  const isRun = truth !== false;
  return { pages: isRun, modules: isRun ? namesOf(keywords.get("modules")) : [], isCertain: truth === true };
}
