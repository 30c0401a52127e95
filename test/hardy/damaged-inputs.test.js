// Each format and each toolchain's settings, as other editors save them, and with seeded damage.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { UserError } from "#src/base/errors.js";
import { build, check, UsageError } from "#src/index.js";
import { numbersFrom } from "../markdown/random-markdown.js";
import { project } from "../support/project.js";
import { SAMPLES } from "./samples.js";

const RUNS = Number(process.env.DOCMEND_PROPERTY_RUNS ?? 25);
const SEED = Number(process.env.DOCMEND_SEED ?? 18);
const READING = { doctest: false, cache: false, offline: true };

const FORMS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16 with CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "no last newline": (text) => text.trimEnd(),
};

async function resultOf(root) {
  const { report } = await check({ root, ...READING });
  return {
    findings: report.diagnostics.map(
      ({ file, line, column, message }) => `${file}:${line}:${column} ${message}`,
    ),
    examples: report.unchecked.map(({ file, line }) => `${file}:${line}`),
    notes: report.notes,
  };
}

const PIECES = [
  ...[
    "\n",
    "\n\n",
    " ",
    "    ",
    "\t",
    "\r",
    "\0",
    "\u00a0",
    "\u2028",
    "é",
    "🙂",
    "\\",
    "%",
    "#",
    "*",
    "$",
    "@",
  ],
  ...[
    '"',
    "'",
    '"""',
    "`",
    "```",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    ":",
    "::",
    ":::",
    ",",
    "=",
    "-",
    "|",
  ],
  ...[
    "..",
    "../",
    "/",
    "//",
    "/*",
    "null",
    "[]",
    "{}",
    "1e999",
    "-1",
    "__proto__",
    "constructor",
    "&a ",
    "*a",
    "!!",
  ],
];

function damaged(text, below) {
  let result = text;
  for (let left = 1 + below(3); left > 0; left--) {
    const [at, other] = [below(result.length + 1), below(result.length + 1)];
    const [before, after] = [result.slice(0, at), result.slice(at)];
    const piece = PIECES[below(PIECES.length)];
    const changes = [
      () => before + piece + after,
      () => before + after.replace(/"[^"\n]*"|[\w./-]+/, () => piece),
      () => before + after.replace(/[\w-]+/, () => piece),
      () => before + after.slice(1 + below(12)),
      () => before + result.slice(other, other + below(60)) + after,
      () => before + piece.repeat(300) + after,
      () => before,
    ];
    result = changes[below(changes.length)]();
  }
  return result;
}

/** It ends with a site or with a message for the user, and every finding is at a line that its file has. */
async function assertSurvives(root) {
  const { report, sources } = await build({ root, ...READING }).catch((error) => {
    if (error instanceof UsageError || error instanceof UserError) return {};
    throw error;
  });
  for (const { file, line, endLine, column, message } of report?.diagnostics ?? []) {
    const lineCount = sources.get(file)?.lineCount ?? endLine;
    assert.ok(
      line >= 1 && column >= 1 && line <= endLine && endLine <= lineCount,
      `${file}:${line} ${message}`,
    );
    assert.doesNotMatch(
      message,
      /\[object Object\]|Cannot read properties|is not a function|is not iterable/,
    );
  }
}

for (const [name, files] of Object.entries(SAMPLES)) {
  test(`${name}: each form of its files gives the same result`, async () => {
    const { root } = project(files);
    const wanted = await resultOf(root);
    assert.ok(wanted.findings.length + wanted.examples.length > 0, "the sample's settings were not read");
    for (const [form, rewrite] of Object.entries(FORMS)) {
      for (const [path, text] of Object.entries(files)) writeFileSync(join(root, path), rewrite(text));
      assert.deepEqual(await resultOf(root), wanted, form);
    }
  });

  test(`${name}: seeded damage to its files causes no crash`, async (t) => {
    const { root } = project(files);
    const below = numbersFrom(SEED);
    for (const [path, text] of Object.entries(files)) {
      for (let run = 0; run < RUNS; run++) {
        const written = damaged(text, below);
        writeFileSync(join(root, path), written);
        await assertSurvives(root).catch((error) => {
          t.diagnostic(`${path}: ${JSON.stringify(written)}`);
          throw error;
        });
      }
      writeFileSync(join(root, path), text);
    }
  });
}
