// A fix never makes the docs worse, and a plainly stale output still gets one.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { fence, lines, needs, project } from "../support/project.js";

const pycon = (...body) => fence("pycon", ...body);
const shell = (...body) => fence("console doctest", ...body);
const docstring = (...body) =>
  lines("def f():", '    """Text.', "", ...body.map((line) => line && `    ${line}`), '    """');
const traceback = (error) => ["Traceback (most recent call last):", "  ...", error];
const pages = (texts, options) =>
  project(
    Object.fromEntries(texts.map((text, at) => [`docs/p${String(at).padStart(2, "0")}.md`, text])),
    options,
  );

async function assertRefused(cases, options) {
  const docs = pages(
    cases.map(([text]) => text),
    options,
  );
  const { diagnostics } = await docs.check();
  const failures = diagnostics.filter(({ rule }) => rule === "doctest");
  assert.equal(failures.length, cases.length);
  for (const [at, [text, reason]] of cases.entries()) {
    assert.match(failures[at].help, reason, text);
    assert.equal(failures[at].fix, undefined, text);
  }
}

describe("safe fixes", { ...needs("python3", "bash"), concurrency: 2 }, () => {
  test("output that moves with the machine is not written, and the finding says what it moved with", async () => {
    const moves = (code, what) => [
      pycon(`>>> import getpass, os, socket, tempfile, time; ${code}`, "[old]"),
      new RegExp(`changes with ${what}\\.`),
    ];
    await assertRefused(
      [
        moves("time.strftime('week %W')", "the date or the time of day"),
        moves("time.strftime('%z')", "the time zone"),
        moves("os.path.expanduser('~/.boxrc')", "the home folder"),
        moves("getpass.getuser()", "the user's name"),
        moves("socket.gethostname()", "the host's name"),
        moves("os.path.basename(os.getcwd())", "the working folder"),
        moves("tempfile.gettempdir()", "the temporary folder"),
        moves("list({'apple', 'pear', 'plum'})", "the hash seed"),
        moves("os.environ['BOX_COLOUR'].upper()", "the values of environment variables"),
        moves("os.environ['BOX_FAST'] == 'true'", "the values of environment variables"),
        moves("os.environ['BOX_' + 'URL']", "the values of environment variables"),
        [shell('$ echo "v$BOX_VERSION"', "v0.1"), /changes with the values of environment variables/],
        [shell("$ date +%Y", "old"), /holds the current year/],
        [shell("$ date +%H", "old"), /changes with the time zone/],
        [shell("$ echo ~", "old"), /changes with the home folder/],
        [
          pycon(">>> import platform; platform.python_version()", "'3.4.1'"),
          /the version of the interpreter/,
        ],
        [fence("js", "process.version; // => 'v8.0.0'"), /the version of the interpreter/],
        [shell("$ date -r docs/p00.md +%s", "1500000000"), /holds a timestamp of today/],
        [pycon(">>> map(str, [1])", "['1']"), /has another form than the docs show/],
        [shell("$ uname -r", "old"), /holds the version of this machine's system/],
        [pycon(">>> import json; json.__file__", "'json.py'"), /holds a path of this machine/],
      ],
      {
        env: { BOX_COLOUR: "mauve", BOX_FAST: "true", BOX_URL: "https://box.invalid/a", BOX_VERSION: "1.2" },
      },
    );
  });

  test("a secret reaches no report, in whatever form an example shows it", async () => {
    const env = { BOX_API_KEY: "abc-0123456789", BOX_STORE: "db://me:swordfish@store" };
    const read = ">>> import os; key = os.environ['BOX_API_KEY']";
    const docs = pages(
      [
        pycon(read, ">>> key", "'unset'"),
        pycon(read, ">>> key.upper()", "'unset'"),
        pycon(read, ">>> int(key)", "1"),
        pycon(read, ">>> int(key[2:].upper())", "1"),
        shell('$ echo "$BOX_STORE"', "none"),
        fence("js", "process.env.BOX_API_KEY.slice(3); // => 'unset'"),
        fence("@example; language=python", "import os; print(os.environ['BOX_API_KEY'])"),
      ],
      { env },
    );
    const report = await docs.build();
    assert.deepEqual(
      report.diagnostics.map(({ fix }) => fix),
      Array(6).fill(undefined),
    );
    assert.match(report.diagnostics[0].help, /holds the value of the environment variable BOX_API_KEY/);
    assert.equal(report.diagnostics[4].actual, "<value of BOX_STORE>");
    assert.doesNotMatch(
      JSON.stringify(report) + docs.read(".docmend/site/p06/index.html"),
      /0123456789|swordfish/i,
    );
  });

  test("an output that only happens to equal a variable is fixed", async () => {
    const branch = "JIRA-1234-fix-the-docs-page";
    const docs = pages([pycon(`>>> print("${branch} v1.2.3")`, "main v1.2.2")], {
      env: { GITHUB_HEAD_REF: branch, GITHUB_REF_NAME: "v1.2.3" },
    });
    assert.equal((await docs.check()).diagnostics[0].fix.text, `${branch} v1.2.3\n`);
  });

  test("a change of kind is rewritten only on request", async () => {
    const cases = [
      [pycon(">>> int(None)", ...traceback("ValueError: bad")), /TypeError in place of ValueError/],
      [pycon(">>> int('1')", ...traceback("ValueError: bad")), /the error that the docs show is gone/],
      [shell("$ cat absent.txt | sort", "hello"), /a command inside the pipeline failed with status 1/],
      [
        shell('$ echo "got $(cat absent.txt 2>/dev/null)"', "got hello"),
        /a command before the last one failed/,
      ],
      [shell("$ cat absent.txt; echo end", "hello", "end"), /a command before the last one failed/],
    ];
    await assertRefused(cases);
    assert.deepEqual((await pages(cases.map(([text]) => text)).fix("--accept-errors")).diagnostics, []);
  });

  test("nothing is fixed inside a fence that is not closed", async () => {
    const opened = lines("```pycon", ">>> 1 + 1", "3");
    await assertRefused(
      [
        `${opened}Prose.\n`,
        `${opened}\`\`\nProse.\n\n\`\`\`\n`,
        `${opened}Prose.\n\n${fence("text", "a")}`,
      ].map((text) => [text, /the fence is not closed/]),
    );
  });

  test("an output of many pages does not replace a short one", () =>
    assertRefused([[pycon(">>> list(range(9000))", "[0, 1]"), /far more than the docs show now/]]));

  test("advice on a part that varies is for that example alone", async () => {
    const address = [">>> import os; print('pid', os.getpid())", "old"];
    const { diagnostics } = await project({
      "README.md": pycon(...address),
      "a.py": docstring(...address),
    }).check();
    assert.match(diagnostics[0].help, /add filter="[^"]+" to the fence/);
    assert.match(diagnostics[1].help, /\+ELLIPSIS/);
  });

  const MENDED = {
    "field.py": [
      docstring(">>> 1 + 1", "3", ":param x: a number"),
      docstring(">>> 1 + 1", "2", "", ":param x: a number"),
    ],
    "sentence.py": [
      docstring(">>> x = 1", "Now add one:", ">>> x", "1"),
      docstring(">>> x = 1", "", "Now add one:", ">>> x", "1"),
    ],
    ...Object.fromEntries(
      ["这个函数返回两个数的和。", "- the sum is never negative", "See https://example.org/sum"].map(
        (prose, at) => [
          `prose${at}.py`,
          [docstring(">>> 1 + 1", "3", prose), docstring(">>> 1 + 1", "2", "", prose)],
        ],
      ),
    ),
    "docs/handled.md": ["old", "no"].map((line) =>
      shell("$ if false; then echo yes; fi; false || echo no", line),
    ),
    "wildcard.py": ["v1", "v2"].map((version) =>
      docstring(">>> print('v2', object())  # doctest: +ELLIPSIS", `${version} <object object at 0x...>`),
    ),
    "layout.py": ["9", "3"].map((last) =>
      docstring(">>> [1, 2, 3]  # doctest: +NORMALIZE_WHITESPACE", "[1,   2,", ` ${last}]`),
    ),
    "precision.py": ["0.44", "0.33"].map((value) => docstring(">>> 1 / 3  # doctest: +NUMBER", value)),
    "message.py": ["bad", "pop from empty list"].map((text) =>
      docstring(">>> [].pop()", ...traceback(`IndexError: ${text}`)),
    ),
    "date.py": [4, 3].map((day) =>
      docstring(">>> import datetime; datetime.date(2020, 1, 3)", `datetime.date(2020, 1, ${day})`),
    ),
    "shorter.py": [docstring(">>> print(0)", "0", "1"), docstring(">>> print(0)", "0")],
    "docs/comment.md": [
      shell("$ echo a", "a", "# Next:", "$ true"),
      shell("$ echo a", "a", "", "# Next:", "$ true"),
    ],
    "docs/head.md": ["n", "y"].map((line) => shell("$ yes | head -1", line)),
  };

  test("a fix keeps prose, wildcards, layout and precision, and mends what is plainly stale", async () => {
    const docs = project(Object.fromEntries(Object.entries(MENDED).map(([path, [stale]]) => [path, stale])));
    await docs.fix();
    for (const [path, [, fixed]] of Object.entries(MENDED)) assert.equal(docs.read(path), fixed, path);
    assert.deepEqual((await docs.check()).diagnostics, []);
  });
});
