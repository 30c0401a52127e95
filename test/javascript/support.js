import assert from "node:assert/strict";
import { fence, lines, project } from "../support/project.js";

export const jsdoc = (...body) => lines("/**", ...body.map((line) => ` * ${line}`.trimEnd()), " */");

export const page = (...blocks) => ({
  "README.md": blocks.map((block) => fence("js", block.trim())).join(""),
});

const MARK = "/*fails*/";

/** Checks a project, and asserts that its findings are exactly on the lines that hold the mark. */
export async function checkMarked(files, ...args) {
  const report = await project(files).check(...args);
  const marked = Object.entries(files).flatMap(([path, text]) =>
    text.split("\n").flatMap((line, at) => (line.includes(MARK) ? [`${path}:${at + 1}`] : [])),
  );
  const found = report.diagnostics.map(({ file, line }) => `${file}:${line}`);
  assert.deepEqual(found.sort(), marked.sort(), JSON.stringify(report.diagnostics, null, 1));
  return report;
}

/** Each pair is a text before `fix` and after it. */
export async function assertFixes(
  pairs,
  { path = "README.md", wrap = (text) => fence("js", text), args = [] } = {},
) {
  const site = project({ [path]: pairs.map(([before]) => wrap(before)).join("") });
  const report = await site.fix(...args);
  assert.equal(
    site.read(path),
    pairs.map(([, after]) => wrap(after)).join(""),
    JSON.stringify(report.diagnostics, null, 1),
  );
  assert.deepEqual((await site.check()).diagnostics, []);
}

/** Why each unchecked example is so, in the order of the files. */
export const reasonsOf = ({ unchecked }) => unchecked.map(({ reason }) => reason);
