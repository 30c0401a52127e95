import assert from "node:assert/strict";
import { test } from "node:test";
import { fillTemplate } from "#src/text/template.js";
import { lines, project } from "../support/project.js";

const fill = (deploy_commit, folder = "dev") =>
  fillTemplate({ deploy_commit }, "deploy_commit", { folder, commit: "abc", ref: "main" });

test("fields go by order, position or name, and doubled braces are braces", () => {
  assert.equal(fill("{} {} {}"), "dev abc main");
  assert.equal(fill("{3} {folder} {3!s}"), "main dev main");
  assert.equal(fill("{{{2}}} {{}}"), "{abc} {}");
});

test("a value is quoted on one line or fenced, and never scanned again", () => {
  assert.equal(fill("{!v}", 'a\n"b"'), '"a\\n\\"b\\""');
  assert.equal(fill("x{!d}y", "```\na\n"), "x\n````\n```\na\n````\ny");
  assert.equal(fill("{folder}", "{commit} {{ $& }"), "{commit} {{ $& }");
});

test("every faulty template is a configuration error that gives the position", async () => {
  const faults = {
    comment_header: ["{} {root}", /character 4: \{\} is mixed/],
    fix_commit: ["a {cont}", /character 3: unknown field "cont"; the fields are count, files/],
    deploy_commit: ["{ref!x}", /character 5: unknown conversion "!x"/],
    source_url: ["😀{0}", /character 2: field 0 is out of range/],
    edit_url: ["{ref}}", /character 6: unmatched "\}"/],
  };
  const config = lines("templates:", ...Object.entries(faults).map(([key, [text]]) => `  ${key}: '${text}'`));
  const { status, diagnostics } = await project({ "README.md": "# A\n", "docmend.yml": config }).check();
  assert.deepEqual([status, diagnostics.map(({ line }) => line)], [2, [2, 3, 4, 5, 6]]);
  for (const [at, [, pattern]] of Object.values(faults).entries())
    assert.match(diagnostics[at].message, pattern);
});
