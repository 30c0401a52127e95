// Runs the examples in the doc comments of an installed npm package, on a copy, and lists the failures.
// Usage: npm run compile && node bench/javascript-corpus.js node_modules/lodash-es [NAME]
// javascript-package.js explains NAME.
import { check } from "#src/index.js";
import { copyOfPackage } from "./javascript-package.js";

const { root } = copyOfPackage(...process.argv.slice(2));
const { report } = await check({ root, env: process.env });
const oneLine = (text) => text.replace(/\s+/g, " ").slice(0, 160);
for (const { file, line, message, expected, actual } of report.diagnostics) {
  const compared =
    actual === undefined || message.includes(" raised ") ? undefined : `${expected}  ≠  ${actual}`;
  console.log(`${file}:${line}  ${oneLine(compared ?? message.replace(/^.*? raised /, ""))}`);
}
const { passed, failed, skipped } = report.doctests;
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
