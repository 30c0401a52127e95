// Julia compiles its patterns with PCRE's Unicode classes, so grep with those is the judge of our translation.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { translatePcre } from "#src/languages/julia/values/pcre.js";
import { compileFilter } from "#src/text/patterns.js";

const TEXT = 'took 870 μs, ٣ é_x "a-b" {2} [x] 1.5e-3 Ωmega\tA+B';
const PATTERNS = String.raw`\d+ \w+
\b\w+\b
\B\w
\W+
\D+
[\w-]+
[\w\-"]+
[^\w\s]+
[\d.e-]+
[[:alpha:]]+
[[:upper:][:digit:]]
[[:punct:]]+
\"\w\-\w\"
{\d}
\[\w]
[]x[]+
\h\w
\p{Greek}+
\pL{2,3}
\x{3bc}s
\QA+B\E|\d{3}
(?<=\d\.\d)\w+?
(?P<n>\w)\-
(?i)ωMEGA|\d
(?x) \d+ \  μ # a comment`.split("\n");

const pcre = (pattern) =>
  spawnSync("grep", ["-oP", `(*UCP)${pattern}`], {
    input: TEXT,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
const options = pcre("\\bμs").stdout === "μs\n" ? {} : { skip: "grep with PCRE is not installed" };

test("a translated pattern matches what PCRE matches", options, () => {
  for (const pattern of PATTERNS) {
    const ours = TEXT.match(compileFilter(translatePcre(pattern, "")).pattern);
    assert.deepEqual(ours, pcre(pattern).stdout.split("\n").slice(0, -1), pattern);
  }
});

test("the flag `a` keeps to ASCII, and what JavaScript lacks is refused", () => {
  assert.deepEqual("870 μs".match(compileFilter(translatePcre("\\w+", "a")).pattern), ["870", "s"]);
  for (const pattern of ["a++", "a{2}+", "(?>a)", "a\\Kb", "a(?i)b", "(*ANY)a", "(?R)", "[[:^alpha:]]"])
    assert.equal(translatePcre(pattern, ""), undefined, pattern);
});
