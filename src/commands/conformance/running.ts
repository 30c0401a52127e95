import assert from "node:assert/strict";
import type { Report } from "../../text/diagnostics/diagnostic.js";
import { check } from "../check.js";
import { PAGE, type Trial } from "./trial.js";

async function checked(trial: Trial, page: string): Promise<Report> {
  trial.write({ [PAGE]: page });
  return (await check(trial.options())).report;
}

function assertFailsAt(trial: Trial, report: Report, inputs: readonly string[]): void {
  const lines = trial.failingLines(report);
  assert.equal(lines.length, inputs.length, JSON.stringify(report.diagnostics, null, 2));
  for (const [at, input] of inputs.entries())
    assert.ok(lines[at]?.includes(input), `"${lines[at]}" is not the line of ${input}`);
}

/** Each input stops its session: it fails, the next example is not run, and another session passes. */
async function assertStops(
  trial: Trial,
  inputs: readonly string[],
  options: string,
  message: RegExp,
): Promise<void> {
  const { show } = trial.subject;
  const { output } = show("never");
  const stopping = inputs.map((input) => trial.page([options, { input, output }, show("after")]));
  const report = await checked(trial, [...stopping, trial.page(["", show("elsewhere")])].join("\n"));
  assertFailsAt(trial, report, inputs);
  assert.deepEqual(report.doctests, { passed: 1, failed: inputs.length, skipped: inputs.length });
  for (const diagnostic of report.diagnostics) {
    assert.match(diagnostic.message, message);
    assert.equal(diagnostic.fix, undefined);
  }
}

export const RUNNING_CASES: Record<string, (trial: Trial) => Promise<void>> = {
  async "right output passes and wrong output fails at its input"(trial) {
    const { show } = trial.subject;
    const stale = { input: show("new").input, output: show("old").output };
    const report = await checked(trial, trial.page(["", show("same"), stale, show("later")]));
    assertFailsAt(trial, report, [stale.input]);
    assert.deepEqual(report.doctests, { passed: 2, failed: 1, skipped: 0 });
  },

  async "blocks do not leak into one another"(trial) {
    const { define, recall } = trial.subject;
    const { config = {} } = trial.subject;
    // One after the other, since an unknown name is one finding for its page.
    for (const [first, second] of [
      ["", ""],
      ["name=a", "name=b"],
    ] as const) {
      trial.write({
        // By default the blocks of a page run in one interpreter.
        "docmend.yml": JSON.stringify({ ...config, doctest: { ...config.doctest, isolate: true } }),
        [PAGE]: trial.page([first, define, recall], [second, recall]),
      });
      const { report } = await check({ ...trial.options(), jobs: 1 });
      assertFailsAt(trial, report, [recall.input]);
    }
  },

  async "blocks that share a name share state, within their file"(trial) {
    const { define, recall, show } = trial.subject;
    trial.write({ "docs/other.md": trial.page(["name=a", recall]) });
    const report = await checked(
      trial,
      trial.page(["name=a", define, show("one")], ["", show("two")], ["name=a", recall]),
    );
    assert.deepEqual(
      report.diagnostics.map(({ file }) => file),
      ["docs/other.md"],
    );
  },

  async "an unexpected error fails, and neither it nor what follows gets a fix"(trial) {
    const { raise, show } = trial.subject;
    const { output } = show("old");
    const report = await checked(
      trial,
      trial.page(["", { input: raise, output }, { input: show("new").input, output }]),
    );
    assertFailsAt(trial, report, [raise, show("new").input]);
    assert.deepEqual(
      report.diagnostics.map(({ fix }) => fix),
      [undefined, undefined],
    );
  },

  "a hang fails at its line": (trial) =>
    assertStops(trial, [trial.subject.hang], "timeout=2", /did not finish/),

  "an exit with any status fails at its line": (trial) =>
    assertStops(trial, [0, 3].map(trial.subject.exit), "", /ended the interpreter/),

  "a flood of output fails at its line": (trial) =>
    assertStops(trial, [trial.subject.flood], "", /printed more than/),

  async "standard input is at its end, and text outside ASCII arrives whole"(trial) {
    const { readInput, show } = trial.subject;
    const report = await checked(trial, trial.page(["", readInput, show("é ∑ 漢 😀")]));
    assert.deepEqual(report.diagnostics, []);
    assert.equal(report.doctests.passed, 2);
  },
};
