import { DOCSTRING_CASES, FIXING_CASES } from "./fixing.js";
import { RUNNING_CASES } from "./running.js";
import type { ConformanceCase, ConformanceSubject } from "./subject.js";
import { Trial } from "./trial.js";

/** The cases that every language must pass, for any test runner. Each runs docmend on a temporary project. */
export function conformanceCases(subject: ConformanceSubject): ConformanceCase[] {
  const cases = { ...RUNNING_CASES, ...FIXING_CASES, ...(subject.docstring && DOCSTRING_CASES) };
  return Object.entries(cases).map(([name, body]) => ({
    name,
    async run() {
      const trial = new Trial(subject);
      try {
        await body(trial);
      } finally {
        trial.remove();
      }
    },
  }));
}
