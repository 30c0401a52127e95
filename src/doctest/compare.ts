import type { Comparison } from "../model/language.js";
import type { Project } from "../project/project.js";
import type { Filter } from "../text/patterns.js";
import { compileFilters } from "../text/patterns.js";
import type { Doctest } from "./discover.js";
import { applyFilters, type Filtered } from "./filters.js";
import { timeoutOf } from "./sessions.js";

const globalFilters = new WeakMap<Project, Filter[]>();

export interface TracedComparison extends Comparison {
  /** What the filters did at the latest call of `filter`. */
  latest?: Filtered;
}

export function comparisonFor(doctest: Doctest, project: Project): TracedComparison {
  const { config } = project;
  const shared = globalFilters.get(project) ?? compileFilters(config.doctest.filters);
  globalFilters.set(project, shared);
  const set = {
    filters: [...shared, ...doctest.block.options.filters],
    mode: config.doctest.filter_mode ?? "each",
    seconds: timeoutOf(doctest, project),
  };
  const comparison: TracedComparison = {
    config,
    block: doctest.block,
    filter(expected, actual) {
      comparison.latest = applyFilters(set, expected, actual);
      return [comparison.latest.expected, comparison.latest.actual];
    },
  };
  return comparison;
}
