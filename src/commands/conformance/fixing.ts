import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { applyFixes } from "../../text/fix.js";
import { check } from "../check.js";
import { fix, fixesByFile } from "../fix.js";
import type { Sample } from "./subject.js";
import { PAGE, type Trial } from "./trial.js";

/** The same examples with stale and with right output. One is right in both, and two are identical. */
function samples({ subject: { show } }: Trial): Record<"stale" | "fresh", Sample[]> {
  const fresh = [show("first é 😀"), show("kept"), show("twin"), show("twin")];
  return {
    fresh,
    stale: fresh.map((sample, at) => (at === 1 ? sample : { ...sample, output: show("old").output })),
  };
}

export const FIXING_CASES: Record<string, (trial: Trial) => Promise<void>> = {
  async "fixing a file equals applying its fixes to the text, and a second fix changes nothing"(trial) {
    const { stale, fresh } = samples(trial);
    const [before, after] = [trial.page(["", ...stale]), trial.page(["", ...fresh])];
    trial.write({ [PAGE]: before });
    const { report, sources } = await check(trial.options());
    assert.equal(trial.read(), before);
    const pure = Array.from(fixesByFile(report.diagnostics, sources), ([file, fixes]) => {
      const twice = Object.freeze([...fixes, ...fixes].reverse().map((each) => Object.freeze({ ...each })));
      return [applyFixes(file, twice), file.text];
    });
    assert.deepEqual(pure, [[after, before]]);

    assert.equal((await fix(trial.options())).fixed.length, 3);
    assert.equal(trial.read(), after);
    const again = await fix(trial.options());
    assert.deepEqual([again.fixed, again.report.diagnostics, trial.read()], [[], [], after]);
  },

  async "a file that is listed twice, or under two names, is fixed once"(trial) {
    const { stale, fresh } = samples(trial);
    trial.write({ [PAGE]: trial.page(["", ...stale]) });
    // Windows lets only some accounts make links.
    const links = process.platform === "win32" ? [] : ["docs/link.md"];
    for (const link of links) symlinkSync("index.md", join(trial.root, link));
    const { fixed } = await fix(
      trial.options([PAGE, PAGE, `./docs/../${PAGE}`, join(trial.root, PAGE), "docs", ...links]),
    );
    assert.equal(fixed.length, 3);
    for (const path of [PAGE, ...links]) assert.equal(trial.read(path), trial.page(["", ...fresh]));
  },
};

export const DOCSTRING_CASES: Record<string, (trial: Trial) => Promise<void>> = {
  async "a docstring that two pages include is run and fixed once"(trial) {
    const { stale, fresh } = samples(trial);
    const [before, after] = [stale, fresh].map((each) => trial.subject.docstring?.(each));
    assert.ok(before && after);
    const include = (options: string): string => `\`\`\`@docs${options}\n${before.name}\n\`\`\`\n`;
    trial.write({ ...before.files, [PAGE]: include(""), "docs/other.md": include("; canonical=false") });
    const { fixed, report } = await fix(trial.options());
    assert.deepEqual([fixed.length, report.diagnostics, report.doctests.passed], [3, [], 4]);
    for (const [path, text] of Object.entries(after.files)) assert.equal(trial.read(path), text);
  },
};
