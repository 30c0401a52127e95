// Runs the examples in the doc comments of an installed npm package, on a copy, and lists the failures.
// Usage: npm run compile && node bench/javascript-corpus.js node_modules/lodash-es [NAME]
// NAME is a variable that the examples expect to hold the package's default export, such as `_`.
// With `*`, they expect all of its exports.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check } from "#src/index.js";

const [original, name] = process.argv.slice(2);
const root = mkdtempSync(join(tmpdir(), "docmend-javascript-"));
process.on("exit", () => rmSync(root, { recursive: true }));
cpSync(original, root, { recursive: true });

function setupCode() {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entry = JSON.stringify(`./${manifest.module ?? manifest.main}`);
  return name === "*" ? `Object.assign(globalThis, await import(${entry}))` : `import ${name} from ${entry}`;
}

// The modules at the top are the package; the .cjs and .d.ts files beside them repeat their comments.
const config = {
  code: ["*.js"],
  exclude: ["cdn*.js", "*.md", "docs"],
  doctest: { setup: name ? { javascript: setupCode() } : {}, timeout: 120 },
};
writeFileSync(join(root, "docmend.yml"), JSON.stringify(config));

const { report } = await check({ root, env: process.env });
const oneLine = (text) => text.replace(/\s+/g, " ").slice(0, 160);
for (const { file, line, message, expected, actual } of report.diagnostics) {
  const compared =
    actual === undefined || message.includes(" raised ") ? undefined : `${expected}  ≠  ${actual}`;
  console.log(`${file}:${line}  ${oneLine(compared ?? message.replace(/^.*? raised /, ""))}`);
}
const { passed, failed, skipped } = report.doctests;
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
