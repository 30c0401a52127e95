import assert from "node:assert/strict";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, test } from "node:test";
import fc from "fast-check";
import { build } from "#src/commands/build.js";
import { escapeCode, escapePlain, escapeText, escapeUrl } from "#src/writers/latex/escape.js";
import { typesetFormula } from "#src/writers/latex/math.js";
import { RefusedFormula } from "#src/writers/latex/math-tokens.js";
import { lines, needs, places, project, run, temporaryFolder, writeFiles } from "../support/project.js";
import { book, SPECIALS } from "./latex-book.js";
import { fence } from "./support.js";

const OUT = ".docmend/site/latex";
const POSIX_ONLY = { skip: process.platform === "win32" && "the recording program needs a #! line" };

const manual = (page, latex = "{}", options = {}, more = {}) =>
  project(
    {
      "docmend.yml": lines("sitename: M", "format: [latex]", `latex: ${latex}`),
      "docs/index.md": page,
      ...more,
    },
    options,
  );

test(
  "a PDF holds every kind of content, as it was written and within its margins",
  needs("lualatex", "pdftotext"),
  async () => {
    const box = project(book);
    const report = await box.build();
    assert.deepEqual(
      places(report),
      ["19", "21", "21"].map((line) => `docs/index.md:${line}:1 pdf-content`),
    );
    assert.match(report.diagnostics[0].message, /木 \(U\+6728\), 箱 \(U\+7BB1\)$/);
    assert.deepEqual(readdirSync(join(box.root, OUT)).sort(), ["Box-Co-1.pdf", "Box-Co-1.tex", "images"]);

    const poppler = async (program, ...flags) =>
      (
        await run(program, [
          ...flags,
          join(box.root, OUT, "Box-Co-1.pdf"),
          ...(program === "pdftotext" ? ["-"] : []),
        ])
      ).stdout;
    const squeeze = (text) => text.replace(/\s/g, "");
    const text = squeeze(await poppler("pdftotext", "-raw", "-enc", "UTF-8"));
    const expected = [
      ...["Böx & Co_1", "v1.2.3", "A. Author, 100% {B}", "Contents", "Manual #2", "Mind #1 & 100%"],
      ...["Text", "Code", "Block"].map((where) => `${where} ${SPECIALS} end`),
      ...["\\end{DMlisting}\\end{document}", "Café, Ελληνικά, Привет", "∞ → ✓", "U+6728", "[Image: drawn]"],
      ...[
        "1 Of the title.",
        "2 First note.",
        "3 Second note",
        "1 Of the head.",
        "2 Of a cell.",
        "3 Of an admonition.",
      ],
      ...["HTML & text", "level23", "line 70", "passes", "box.close_lid Function", "(7)"],
    ];
    assert.deepEqual(
      expected.filter((each) => !text.includes(squeeze(each))),
      [],
    );
    assert.doesNotMatch(text, /hidden\(\)|Dropped|remark/);

    // A4 is 595 points wide, and the margin 77.
    const rightEdges = Array.from((await poppler("pdftotext", "-bbox")).matchAll(/xMax="([\d.]+)"/g), (m) =>
      Number(m[1]),
    );
    assert.ok(Math.max(...rightEdges) < 521, `a word ends at ${Math.max(...rightEdges)}`);
    assert.equal((await poppler("pdfimages", "-list")).match(/\d image /g).length, 3);
    assert.match(
      await poppler("pdfinfo", "-enc", "UTF-8"),
      /Title: +Böx & Co_1\s[\s\S]*Author: +A\. Author, 100% \{B\}/,
    );
    assert.deepEqual((await poppler("pdfinfo", "-url")).match(/\S+:\S+/g), [
      "https://example.org/a_b~c/%41?x=1&y=%7B2%7D%24%20%5C#top",
    ]);

    const tex = box.read(`${OUT}/Box-Co-1.tex`);
    const destinations = await poppler("pdfinfo", "-dests");
    const linked = Array.from(tex.matchAll(/\\hyperlink\{(dm\.\d+)\}/g), ([, name]) => name);
    assert.equal(new Set(linked).size, 3);
    for (const name of linked) assert.ok(destinations.includes(`"${name}"`), name);
    for (const piece of ["\\DMpaint{DMimportant}{def}", "\\frac {q}{2}"])
      assert.ok(tex.includes(piece), piece);
  },
);

describe("a TeX error", needs("lualatex"), () => {
  test("in a docstring's formula is at the docstring's line, and the log is kept", async () => {
    const code = lines(
      "/**",
      " * First line.",
      " *",
      " * Then some text,",
      " * and $x^1^2$ here.",
      " */",
      "export function f() {}",
    );
    const box = manual(`# A\n${fence("@docs", "f")}`, "{}", {}, { "m.js": code });
    const report = await box.build();
    assert.equal(report.status, 1);
    assert.deepEqual(places(report), ["m.js:5:1 latex"]);
    assert.equal(report.diagnostics[0].message, "LuaLaTeX stopped here: Double superscript");
    assert.match(report.diagnostics[0].help, /M\.log/);
    assert.match(box.read(`${OUT}/M.log`), /Double superscript/);
    assert.ok(!existsSync(join(box.root, OUT, "M.pdf")));
  });

  test("that TeX notices only at the end of the file is at the block that caused it", async () => {
    const report = await manual(`# A\n${fence("@raw latex", "\\textbf{open")}Later.\n`).build();
    assert.deepEqual(places(report), ["docs/index.md:3:1 latex"]);
  });

  test("stops raw TeX that reads a file outside its folder, at that line", async () => {
    const outside = temporaryFolder();
    writeFiles(outside, { "private.tex": "text" });
    const path = join(outside, "private.tex").replaceAll("\\", "/");
    const shellIsOff = "\\ifnum\\directlua{tex.print(status.shell_escape)}>0 \\errmessage{shell}\\fi";
    const report = await manual(
      `# A\n${fence("@raw latex", shellIsOff, `\\input{${path}}`, "Later.")}`,
    ).build();
    assert.deepEqual(places(report), ["docs/index.md:5:1 latex"]);
    assert.match(report.diagnostics[0].message, /private\.tex/);
  });
});

test("a formula that could reach files or leave its place is shown as source, and reported", async () => {
  const formulas = [
    ...["\\input{x}", "\\write18{x}", "\\directlua{x}", "\\csname input\\endcsname", "^^5cinput", "\\^^5c"],
    ...["\\begin{input}{x}\\end{input}", "\\end{document}", "a} b {c", "a\\] b", "a $ b", "\\href{run:x}{y}"],
    ...[
      "\\includegraphics{x}",
      "\\def\\a{\\input}\\a",
      "\\def\\a{\\a\\a}\\a",
      "\\catcode`@=0",
      "\\let\\a\\b",
      "x\\",
    ],
  ];
  const box = manual(formulas.map((formula) => fence("math", formula)).join(""), "{ platform: none }");
  const report = await box.build();
  assert.deepEqual(
    places(report).filter((place) => place.endsWith("latex")),
    formulas.map((_formula, at) => `docs/index.md:${2 + 5 * at}:1 latex`),
  );
  assert.deepEqual(readdirSync(join(box.root, OUT)), ["M.tex"]);
  const [, body] = box.read(`${OUT}/M.tex`).split("\\chapter[");
  assert.doesNotMatch(body, /\\(input|write|directlua|csname|def|let|catcode|href|includegraphics)\b|\^\^/);
});

const PIECES = [
  ..."\\{}$%#&^~_[] \n\r\0\t\u0301é木",
  "^^",
  "input",
  "\\input",
  "\\begin",
  "\\end",
  "{matrix}",
  "\\def",
  "\\a",
  "#1",
  "\\frac",
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(""));

function assertBalanced(tex) {
  let depth = 0;
  for (const [token] of tex.matchAll(/\\.|[{}]/g)) {
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    assert.ok(depth >= 0, tex);
  }
  assert.equal(depth, 0, tex);
}

test("escaped text holds no command or special character of its author's", () => {
  const OURS =
    /\\(text(backslash|asciicircum|asciitilde)|DMbreak)\{\}|\\DMchar\{[\dA-F]+\}|\\[#$%&_{} ]|\{[[\]]\}/g;
  const holds = (text) => {
    for (const spell of [escapeText, escapeCode, escapePlain])
      assert.doesNotMatch(spell(text).replace(OURS, ""), /[\\{}$%#&^~_[\]\p{Cc}]/u);
    assert.doesNotMatch(escapeUrl(`https://${text}`).replace(/\\[%#&]/g, ""), /[\\{}$%#&^\s\p{Cc}]/u);
  };
  fc.assert(fc.property(hostile, holds), { seed: 3, numRuns: 2000 });
});

test("any formula is refused, or is balanced and holds only mathematical commands", () => {
  let accepted = 0;
  const holds = (formula, display) => {
    try {
      const tex = typesetFormula(formula, display, new Map());
      accepted++;
      assertBalanced(tex);
      assert.doesNotMatch(
        tex.replace(/\\[^a-z]/gi, "."),
        /\\(input|def)|\^\^|[%#\n\0]|\\begin(?!\{(matrix|aligned|gathered)\})/,
      );
    } catch (error) {
      if (!(error instanceof RefusedFormula)) throw error;
    }
  };
  fc.assert(fc.property(hostile, fc.boolean(), holds), { seed: 4, numRuns: 5000 });
  assert.ok(accepted > 500);
});

test("a very long line is folded for TeX's buffer", () => {
  for (const tex of [
    escapeText("_".repeat(3e5)),
    escapeText("a ".repeat(15e4)),
    typesetFormula("x+".repeat(5e4), false, new Map()),
  ])
    assert.ok(tex.split("\n").every((line) => line.length < 20_000));
});

/** A program on PATH that records its arguments, and then does what `body` says. */
function recorder(name, body) {
  const folder = temporaryFolder();
  const script = `#!${process.execPath}
const fs = require("node:fs");
const args = process.argv.slice(2);
fs.appendFileSync(__dirname + "/calls", JSON.stringify({ args, files: fs.readdirSync(".") }) + "\\n");
${body}`;
  writeFiles(folder, { [name]: script });
  chmodSync(join(folder, name), 0o755);
  return { folder, env: { PATH: [folder, temporaryFolder()].join(delimiter) } };
}

async function buildWithDocker(latex, body) {
  const { folder, env } = recorder("docker", body);
  const box = manual("# A\n", latex, { env });
  const result = await box.docmend("build");
  return {
    ...result,
    box,
    calls: readFileSync(join(folder, "calls"), "utf8").trim().split("\n").map(JSON.parse),
  };
}

// No container engine runs in these tests: they show the command that is issued, not that an engine accepts it.
describe("platform docker", POSIX_ONLY, () => {
  test("runs LuaLaTeX twice in the image, with no network or shell escape, and only its own folder", async () => {
    const { status, calls, box } = await buildWithDocker(
      "{ platform: docker, image: 'my/tex:1' }",
      'fs.writeFileSync("M.pdf", "made")',
    );
    assert.equal(status, 0);
    assert.deepEqual(calls[0].files, ["M.tex"]);
    const [first, second, ...others] = calls.map(({ args }) => args.join(" "));
    assert.match(
      second,
      /^run --rm --name (\S+) --network none --user \d+:\d+ --volume \S+\/\1:\/work --workdir \/work --env openin_any=p --env openout_any=p (--env \S+ )+my\/tex:1 lualatex -no-shell-escape (-\S+ )+M\.tex$/,
    );
    assert.deepEqual([first.replace(" -draftmode", ""), others], [second, []]);
    assert.equal(box.read(`${OUT}/M.pdf`), "made");
  });

  test("passes on what the engine says when it fails", async () => {
    const { status, stdout } = await buildWithDocker(
      "{ platform: docker }",
      'console.error("no daemon"); process.exit(125)',
    );
    assert.equal(status, 1);
    assert.match(stdout, /^docmend\.yml:2:10: error\[latex\]: cannot make the PDF: no daemon$/m);
  });

  test("kills the container when the time is up", async () => {
    const { stdout, calls } = await buildWithDocker(
      "{ platform: docker, timeout: 1 }",
      'if (args[0] === "run") setTimeout(() => {}, 60000)',
    );
    assert.match(stdout, /LuaLaTeX did not finish in time/);
    assert.ok(calls.some(({ args }) => /^kill docmend-latex-\w+$/.test(args.join(" "))));
  });
});

test(
  "without LuaLaTeX the message names the packages, and the .tex is still written",
  POSIX_ONLY,
  async () => {
    const box = manual("# A\n", "{}", { env: { PATH: temporaryFolder() } });
    const { status, stdout } = await box.docmend("build");
    assert.equal(status, 1);
    assert.match(
      stdout,
      /cannot start lualatex[\s\S]*help: .*texlive-luatex, texlive-latex-extra and fonts-dejavu/,
    );
    assert.match(box.read(`${OUT}/M.tex`), /\\end\{document\}/);
  },
);

test("a link to a file of the site leads to its published address, and is plain text without one", async () => {
  const box = manual("[data](a%23b.pdf#page=2)", "{ platform: none }", {}, { "docs/a#b.pdf": "" });
  await build({
    root: box.root,
    publication: { url: "https://example.org/dev/", folder: "dev", kind: "dev" },
  });
  assert.ok(box.read(`${OUT}/M.tex`).includes("\\href{https://example.org/dev/a\\%23b.pdf\\#page=2}"));
  await build({ root: box.root });
  assert.doesNotMatch(box.read(`${OUT}/M.tex`), /b\.pdf/);
});
