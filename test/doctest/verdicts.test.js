// How an example is judged: by who asked for it, by what ran before it, and by why it cannot run.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { fence, lines, needs, project } from "../support/project.js";

const pycon = (...body) => fence("pycon", ...body);
const untagged = (...body) => fence("", ...body);
const found = ({ diagnostics }) =>
  diagnostics.map(({ file, line, severity }) => `${file}:${line} ${severity}`);
const reasons = ({ unchecked }) => unchecked.map(({ line, reason }) => `${line} ${reason}`);
const page = (text, config = "") => project({ "README.md": text, "docmend.yml": config });

describe("verdicts", { ...needs("python3", "bash"), concurrency: 2 }, () => {
  test("the blocks of a page share their names in each language, unless they are isolated", async () => {
    const text =
      pycon(">>> side = 2") +
      pycon(">>> side", "2") +
      fence("js", "const side = 3;", "side; // => 3") +
      fence("js", "side; // => 3") +
      fence("console doctest", "$ side=4") +
      fence("console doctest", "$ echo $side", "4");
    assert.deepEqual(found(await page(text).check()), []);
    assert.deepEqual(found(await page(text, "doctest: { isolate: true }").check()), [
      "README.md:6 error",
      "README.md:16 error",
      "README.md:24 error",
    ]);
  });

  test("a block that an earlier one spoils passes from a clean start, and is fixed from there", async () => {
    const text = (output) =>
      pycon(">>> list = [1]") + pycon(">>> list('a')", "['a']") + pycon(">>> list('b')", output);
    const docs = page(text("old"));
    assert.deepEqual((await docs.fix()).diagnostics, []);
    assert.equal(docs.read("README.md"), text("['b']"));
  });

  test("after an exit the rest of the page runs, with the names of the blocks above", async () => {
    const report = await page(
      pycon(">>> a = 1") + pycon(">>> raise SystemExit(3)") + pycon(">>> a", "1"),
    ).check();
    assert.deepEqual(found(report), ["README.md:6 error"]);
    assert.deepEqual(report.doctests, { passed: 2, failed: 1, skipped: 0 });
  });

  test("what fails only because of an earlier error is unchecked, and what fails by itself is not", async () => {
    const report = await page(
      pycon(">>> n = 1", ">>> n = 1 / 0", ">>> n", "2", ">>> 1 + 1", "3") +
        pycon(">>> n + 1", "3", ">>> n = 5", ">>> n", "6"),
    ).check();
    assert.deepEqual(found(report), ["README.md:3 error", "README.md:6 error", "README.md:14 error"]);
    assert.deepEqual(
      reasons(report),
      [4, 11].map((line) => `${line} depends on an earlier example that could not run`),
    );
  });

  test("a name that nothing defines is one warning on a page, and an error in a docstring", async () => {
    const uses = [">>> pantry.count", "7"];
    const report = await project({
      "README.md": pycon(...uses, ">>> 1", "1") + pycon(...uses),
      "jar.py": lines('"""', ...uses, '"""'),
    }).check();
    assert.deepEqual(found(report), ["README.md:2 warning", "jar.py:2 error"]);
    assert.match(
      report.diagnostics[0].message,
      /^nothing defines pantry, so this block is taken for an illustration/,
    );
    assert.match(
      report.diagnostics[1].help,
      /Correct the name pantry, or define it .* doctest\.setup\.python/,
    );
    assert.deepEqual(report.doctests, { passed: 1, failed: 1, skipped: 2 });
  });

  test("a package that is not installed is one finding for the whole project", async () => {
    const block = pycon(">>> import absent_package", ">>> absent_package.size", "1");
    const report = await project({ "docs/a.md": block, "docs/b.md": block }).check();
    assert.deepEqual(found(report), ["docs/a.md:2 error"]);
    assert.match(report.diagnostics[0].message, /need the package absent_package, which is not installed/);
    assert.equal(report.unchecked.length, 4);
  });

  test("a wrong inferred example is a warning with a fix, and one that cannot run is unchecked", async () => {
    const text = untagged(">>> 1 + 1", "3") + untagged(">>> [].pop()", "1");
    const report = await page(text).check();
    assert.deepEqual(
      [report.status, found(report), report.diagnostics[0].fix.text],
      [0, ["README.md:2 warning"], "2\n"],
    );
    assert.deepEqual(reasons(report), ["7 raised IndexError: pop from empty list"]);

    const strict = await page(text, "doctest: { inferred: error }").check();
    assert.deepEqual(found(strict), ["README.md:2 error", "README.md:7 error"]);
    const off = await page(text, "doctest: { inferred: off }").check();
    assert.deepEqual([found(off), off.doctests], [[], { passed: 0, failed: 0, skipped: 2 }]);
  });

  test("an inferred example cannot write to the project, and a declared one on its page still can", async () => {
    const docs = page(
      untagged(
        ">>> import os",
        ">>> open('inferred.txt', 'w').close()",
        ">>> os.path.exists('inferred.txt')",
        "True",
      ) + pycon(">>> open('declared.txt', 'w').close()"),
    );
    const report = await docs.check();
    assert.deepEqual([found(report), report.doctests.skipped], [[], 2]);
    assert.deepEqual(
      ["inferred.txt", "declared.txt"].map((name) => existsSync(join(docs.root, name))),
      [false, true],
    );
  });

  test("a file under doctest.exclude is checked and listed, but not run", async () => {
    const report = await project({
      "docmend.yml": "doctest: { exclude: [docs/drafts] }",
      "docs/drafts/a.md": `${pycon(">>> 1", "2")}[a](absent.md)\n`,
    }).check();
    assert.deepEqual(
      report.diagnostics.map(({ rule }) => rule),
      ["link"],
    );
    assert.deepEqual(reasons(report), ["2 is in a file that doctest.exclude names"]);
  });

  test("text that differs only where two runs differ is unchecked, and other text is still wrong", async () => {
    const draw = ">>> import random; print('ticket', random.getrandbits(60))";
    const report = await page(pycon(draw, "ticket 48213") + pycon(draw, "coupon 48213")).check();
    assert.deepEqual(found(report), ["README.md:7 error"]);
    assert.deepEqual(reasons(report), ["2 has an output that differs from run to run"]);
  });

  test("a run that judges nothing says so first, and --verbose lists each reason", async () => {
    const docs = project({
      "README.md": fence("pycon skip", ">>> 1", "1"),
      "notes/usage.adoc": lines(">>> 1 + 1", "2"),
    });
    const plain = (await docs.docmend("check")).stdout;
    assert.match(plain, /^No example was judged, although this project has some/);
    assert.match(plain, /^0 examples judged: 0 passed, 0 failed; 1 unchecked\. No findings\.$/m);
    const listed = (await docs.docmend("check", "--verbose")).stdout.match(/^\S+: unchecked: .*/gm);
    assert.deepEqual(listed, [
      "README.md:2: unchecked: is in a block that is marked to be skipped",
      "notes/usage.adoc:1: unchecked: seems to hold examples, but was not read, since docmend does not read this kind of file",
    ]);
  });

  test("an inferred example in a changelog is listed, and one on a page about history is judged", async () => {
    const stale = fence("js", "Math.max(1, 2); // 3");
    const { diagnostics, unchecked } = await project({
      "docs/changelog.md": stale,
      "docs/api/history.md": stale,
    }).check();
    assert.deepEqual(
      [diagnostics, unchecked].map((rows) => rows.map(({ file }) => file)),
      [["docs/api/history.md"], ["docs/changelog.md"]],
    );
  });

  test("a failed call does not cast doubt on later uses of its module", async () => {
    const { diagnostics } = await page(
      fence("js", "var path = require('node:path');", "path.sep.length; // 1") +
        fence("js", "path.join(folder);", "path.sep.length; // 1") +
        fence("js", "path.extname('a.b'); // '.c'"),
    ).check();
    assert.deepEqual(
      diagnostics.map(({ actual }) => actual),
      ["'.b'"],
    );
  });

  test("Python's docstrings run in the order of their names, as under doctest", async () => {
    const documented = (name, ...body) => [
      `def ${name}():`,
      ...['"""', ...body, '"""'].map((line) => `    ${line}`),
    ];
    const { diagnostics, doctests } = await project({
      "box.py": lines(
        '""">>> SEEN.append(0)"""',
        "SEEN = []",
        ...documented("show", ">>> SEEN", "[0, 1]"),
        ...documented("add", ">>> SEEN.append(1)"),
      ),
    }).check();
    assert.deepEqual([diagnostics, doctests.passed], [[], 3]);
  });

  test("a headline quotes the code and the values where they are short", async () => {
    const { diagnostics } = await page(
      pycon(">>> 6 * 4", "20") +
        pycon(">>> x = 1", "1") +
        pycon(">>> print('a'); print('b')", "a", "c") +
        pycon(">>> 1 / 0", "2") +
        pycon(">>> 'a' * 70", "'b'"),
    ).check();
    assert.deepEqual(
      diagnostics.map(({ message }) => message),
      [
        "6 * 4 returned 24, but the docs say 20",
        "x = 1 gave no output, but the docs say 1",
        "print('a'); print('b') printed the line b, but the docs say c",
        "1 / 0 raised ZeroDivisionError: division by zero, but the docs say 2",
        `'a' * 70 returned '${"a".repeat(59)}…, but the docs say 'b'`,
      ],
    );
  });
});
