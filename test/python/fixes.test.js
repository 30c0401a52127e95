import assert from "node:assert/strict";
import { test } from "node:test";
import { lines, needs, places, project } from "../support/project.js";

const python = needs("python3");
const docstring = (...body) => lines('"""', ...body, '"""');
const inFunction = (name, prefix, ...body) =>
  lines(`def ${name}():`, `    ${prefix}"""`, ...body.map((line) => `    ${line}`), '    """');
const crlf = (text) => text.replaceAll("\n", "\r\n");
const traceback = (error) => ["Traceback (most recent call last):", "  ...", error];

/** Each case gives the file as a function of its expected output, so that nothing else may differ after the fix. */
const CASES = {
  "new output gets its prompt's indent, and the blank line below stays empty": {
    file: "indent.py",
    text: (...out) =>
      lines(
        "class Crate:",
        "    def size(self):",
        '        """',
        "        >>> Crate().size()",
        ...out,
        "",
        "        Counted in slots.",
        '        """',
        "        return 12",
      ),
    stale: [],
    fresh: ["        12"],
    failsAt: [4],
  },
  "a backslash is doubled in a plain docstring and not in a raw one": {
    file: "backslash.py",
    text: (plain, raw) =>
      `${inFunction("plain", "", '>>> "x" + chr(10)', plain)}\n${inFunction("raw", "r", '>>> "x" + chr(10)', raw)}`,
    stale: ["'old'", "'stale'"],
    fresh: ["'x\\\\n'", "'x\\n'"],
    failsAt: [3, 9],
  },
  "output that holds the docstring's delimiter is escaped": {
    file: "quotes.py",
    text: (out) => inFunction("quotes", "", ">>> print(chr(34) * 3)", out),
    stale: ["old"],
    fresh: ['\\"\\"\\"'],
    failsAt: [3],
  },
  "a quote just before the closing quotes is escaped": {
    file: "last.py",
    text: (out) => `"""\n>>> print(chr(34))\n${out}"""\n`,
    stale: ["old"],
    fresh: ['\\"'],
    failsAt: [2],
  },
  "added lines keep CRLF": {
    file: "crlf.py",
    text: (...out) => crlf(docstring('>>> print("up", "down", sep=chr(10))', ...out)),
    stale: ["sideways"],
    fresh: ["up", "down"],
    failsAt: [2],
  },
  "deleting a line keeps the ending of the line above": {
    file: "mixed.py",
    text: (out) => `"""\n>>> None\r\n${out}"""\n`,
    stale: ["None\n"],
    fresh: [""],
    failsAt: [2],
  },
  "of two identical examples only the stale one changes": {
    file: "twins.py",
    text: (out) => docstring(">>> n = 1", ">>> n", "1", ">>> n += 1", ">>> n", out),
    stale: ["1"],
    fresh: ["2"],
    failsAt: [6],
  },
  "an example with no output yet gets it on a line of its own": {
    file: "docs/empty.md",
    text: (...out) => lines("```pycon", ">>> 20 + 1", ...out, "```"),
    stale: [],
    fresh: ["21"],
    failsAt: [2],
  },
  "output goes below the last line of a multi-line input": {
    file: "multi.py",
    text: (...out) => docstring('>>> for w in ("oak", "elm"):', "...     print(w.title())", ...out),
    stale: ["oak"],
    fresh: ["Oak", "Elm"],
    failsAt: [2],
  },
  "a blank line of output is spelled, and the one before prose is kept": {
    file: "blank.py",
    text: (...out) =>
      docstring('>>> print("head", "", "foot", sep=chr(10))', "head", ...out, "foot", "", "Prose follows."),
    stale: ["middle", "extra"],
    fresh: ["<BLANKLINE>"],
    failsAt: [2],
  },
  "wildcards and an elided stack survive": {
    file: "wildcards.py",
    text: (out) =>
      docstring(
        ">>> object()  # doctest: +ELLIPSIS",
        "<object object at 0x...>",
        ">>> [].pop()",
        ...traceback(out),
      ),
    stale: ["IndexError: nothing here"],
    fresh: ["IndexError: pop from empty list"],
    failsAt: [4],
  },
  "filtered examples stay, and so does the filtered part of a stale one": {
    file: "docs/filters.md",
    text: (out) =>
      lines(
        '```pycon filter="\\d+ ms| +#.*"',
        ">>> 6 * 7",
        "42  # a remark",
        '>>> print("3 rows in 17 ms")',
        "3 rows in 5 ms",
        '>>> print("4 rows in 17 ms")',
        out,
        "```",
      ),
    stale: ["9 rows in 5 ms"],
    fresh: ["4 rows in 5 ms"],
    failsAt: [6],
  },
  "a closing fence right after the output is not output": {
    file: "docs/closing.md",
    text: () => lines("```pycon", '>>> len("four")', "4", "```"),
    stale: [],
    fresh: [],
    failsAt: [],
  },
  "a fence is lengthened when the output holds one, beside another fix in the block": {
    file: "docs/fence.md",
    text: (fence, first, second) =>
      lines(`> ${fence}pycon`, "> >>> 1", `> ${first}`, "> >>> print('`' * 3)", `> ${second}`, `> ${fence}`),
    stale: ["```", "0", "old"],
    fresh: ["````", "1", "```"],
    failsAt: [2, 4],
  },
  "identical blocks with different setup get their own results": {
    file: "docs/setup.md",
    text: (one, two) =>
      lines('```pycon setup="x = 1"', ">>> x", one, "```", "", '```pycon setup="x = 2"', ">>> x", two, "```"),
    stale: ["0", "0"],
    fresh: ["1", "2"],
    failsAt: [2, 7],
  },
  "two examples in a one-line literal are fixed together, with escaped line breaks": {
    file: "oneline.py",
    text: (one, two) => `def f():\n    '>>> print(1, 2, sep=chr(10))\\n${one}\\n>>> chr(97)\\n${two}'\n`,
    stale: ["0", "0"],
    fresh: ["1\\n2", "\\'a\\'"],
    failsAt: [2, 2],
  },
  "tabs that indent a docstring indent its new output": {
    file: "tabs.py",
    text: (...out) => lines("def f():", '\t"""', "\t>>> print(1, 2, sep=chr(10))", ...out, '\t"""'),
    stale: [],
    fresh: ["\t1", "\t2"],
    failsAt: [3],
  },
  "a fence in a Markdown docstring ends the output": {
    file: "fenced.py",
    text: (out) => docstring("```pycon", ">>> 1 + 1", out, "```"),
    stale: ["3"],
    fresh: ["2"],
    failsAt: [3],
  },
  "a string that becomes a docstring at run time is checked and fixed where it is written": {
    file: "assigned.py",
    text: (out) =>
      `TEXT = ${docstring(">>> double(2)", out)}def double(x):\n    return 2 * x\nsetattr(double, "__" + "doc__", TEXT)\n`,
    stale: ["5"],
    fresh: ["4"],
    failsAt: [2],
  },
};

test("fixes of Python examples", python, async (t) => {
  const cases = Object.entries(CASES);
  const docs = project(Object.fromEntries(cases.map(([, { file, text, stale }]) => [file, text(...stale)])));
  const before = await docs.check();
  assert.equal((await docs.fix()).status, 0);
  for (const [name, { file, text, fresh, failsAt }] of cases) {
    await t.test(name, () => {
      assert.deepEqual(
        before.diagnostics.filter((found) => found.file === file).map(({ line }) => line),
        failsAt,
      );
      assert.equal(docs.read(file), text(...fresh));
    });
  }
  assert.deepEqual(places(await docs.check()), []);
  assert.match((await docs.docmend("fix")).stdout, /^Nothing was changed/);
});

const DECLINED = {
  "raw.py": [inFunction("f", "r", ">>> print(chr(34) * 3)", "old"), /raw docstring has no escape/],
  "prompt.py": [docstring(">>> print('>' * 3, 'x')", "old"), /would be read as a prompt/],
  "dots.py": [docstring(">>> print('.' * 3)", "old"), /would be read as more input/],
  "tab.py": [docstring(">>> print(1, 2, sep=chr(9))", "old"), /reads a tab in a docstring as spaces/],
  "address.py": [docstring(">>> import os; os.getpid()", "old"), /differs from run to run.*ELLIPSIS/],
  "hashes.py": [docstring(">>> hash('text')", "old"), /changes with the hash seed/],
  "order.py": [docstring(">>> set('abcdefghij')", "{'a', 'b'}"), /changes with the hash seed/],
  "timer.py": [
    docstring(">>> import threading; out = []; threading.Timer(99, out.append, [1]).start(); out", "[1]"),
    /has not finished/,
  ],
  "task.py": [
    docstring(
      ">>> import asyncio; await asyncio.sleep(0); asyncio.create_task(asyncio.sleep(99)).done()",
      "True",
    ),
    /has not finished/,
  ],
  "here.py": [docstring(">>> import os; print(os.getcwd())", "0"), /changes with the working folder/],
  "today.py": [
    docstring(">>> import datetime; print(datetime.date.today())", "0"),
    /because the output .* date/,
  ],
  "date.py": [docstring(">>> import datetime; datetime.date.today()", "0"), /because the output .* date/],
  "error.py": [docstring(">>> 1 / 0", "0"), /--accept-errors/],
  "marker.py": [docstring(">>> print('<BLANK' + 'LINE>', '', sep=chr(10))", "old"), /would not read back/],
  "docs/return.md": [lines("```pycon", ">>> print('a' + chr(13) + 'b')", "old", "```"), /carriage return/],
};

test(
  "output that cannot be trusted or spelled gets a reason, and the file stays as it is",
  python,
  async () => {
    const docs = project(Object.fromEntries(Object.entries(DECLINED).map(([file, [text]]) => [file, text])));
    const { status, diagnostics } = await docs.fix();
    assert.equal(status, 1);
    for (const [file, [text, reason]] of Object.entries(DECLINED)) {
      const found = diagnostics.find((each) => each.file === file);
      assert.match(found.help, reason, file);
      assert.equal(found.fix, undefined, file);
      assert.equal(docs.read(file), text);
    }
  },
);

test("a draw that comes out the same twice gets no fix, and a seeded one does", python, async () => {
  const toss = lines(
    "def toss():",
    "    with open(__file__ + '.log', 'a') as log:",
    "        log.write('x')",
    "        return log.tell() > 4",
  );
  const docs = project({
    "in_example.py": docstring(">>> sample = toss()", ">>> sample", "0.5") + toss,
    "in_module.py": `${docstring(">>> toss()", "0.5")}import random\n${toss}`,
    "seeded.py": docstring(">>> import random; random.Random(1).randrange(100)", "0"),
  });
  const { diagnostics } = await docs.check();
  assert.deepEqual(
    diagnostics.map(({ file, help, fix }) => [file, /differs from run to run/.test(help), Boolean(fix)]),
    [
      ["in_example.py", true, false],
      ["in_module.py", true, false],
      ["seeded.py", false, true],
    ],
  );
});

test("what follows an unexpected error is not fixed, until errors are accepted", python, async () => {
  const text = (first, error, last) =>
    docstring(">>> 1", first, ">>> globals().update(x=[].pop())", ...error, ">>> 'x' in dir()", last);
  const docs = project({ "a.py": text("0", [], "True") });
  const report = await docs.fix();
  assert.equal(docs.read("a.py"), text("1", [], "True"));
  assert.match(report.diagnostics[1].help, /may follow from the error at line 4/);

  assert.equal((await docs.fix("--accept-errors")).status, 0);
  assert.equal(docs.read("a.py"), text("1", traceback("IndexError: pop from empty list"), "False"));
});
