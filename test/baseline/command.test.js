import assert from "node:assert/strict";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { git } from "../deploy/support.js";
import { fence, lines, places, project } from "../support/project.js";

const FILE = "docmend-baseline.json";

const example = (call, result) =>
  fence("js", 'import { area, side } from "box";', `${call}; // => ${result}`);
const STALE = example("area(2)", "5");
const RIGHT = example("side(9)", "3");
const DEAD = lines("See [the lid](lid.md) and [below](#nowhere).", "");
const page = (...parts) => lines("# Box", "") + parts.join("");
const code = (area = "x * x", side = "Math.sqrt(x)") =>
  lines(`export const area = (x) => ${area};`, `export const side = (x) => ${side};`);

async function recorded(files = {}, env = {}) {
  const box = project(
    {
      "package.json": '{ "name": "box", "type": "module", "exports": "./box.js" }',
      "box.js": code(),
      "docs/index.md": page(),
      "docs/guide.md": page(STALE, RIGHT, DEAD),
      ...files,
    },
    { env },
  );
  const { status, stdout } = await box.docmend("baseline");
  assert.equal(status, 0, stdout);
  return { ...box, stdout, entries: () => JSON.parse(box.read(FILE)).findings };
}

const verdictOf = (report) => [report.status, report.baselined, ...places(report)];

describe("the baseline", { concurrency: 2 }, () => {
  test("known findings are counted and fail nothing, unless --no-baseline is given", async () => {
    const box = await recorded({ "docs/math.md": page("$$\n\\nosuch\n$$\n") });
    assert.match(box.stdout, /Recorded 4 findings in docmend-baseline\.json\./);
    assert.equal(JSON.parse(box.read(FILE)).version, 1);
    assert.deepEqual(verdictOf(await box.build()), [0, 4]);
    assert.match(
      (await box.docmend("check")).stdout,
      /No new findings\. The baseline holds 3 known findings/,
    );
    const all = await box.check("--no-baseline");
    assert.deepEqual([all.status, all.baselined, all.diagnostics.length], [1, 0, 3]);
  });

  test("an entry survives moved lines, a renamed file and CRLF, and the file does not change", async () => {
    const box = await recorded();
    const before = box.read(FILE);
    box.write({ "docs/guide.md": page("New words.\n\n", DEAD, RIGHT, STALE).replaceAll("\n", "\r\n") });
    await box.docmend("baseline");
    assert.equal(box.read(FILE), before);
    renameSync(join(box.root, "docs/guide.md"), join(box.root, "docs/tour.md"));
    assert.deepEqual(verdictOf(await box.check()), [0, 3]);
  });

  test("a second copy of an old fault is new, and is reported where it was added", async () => {
    const box = await recorded();
    box.write({
      "docs/guide.md": page("Also [the lid](lid.md).\n\n", STALE, RIGHT, DEAD),
      "docs/a.md": page(STALE),
    });
    assert.deepEqual(verdictOf(await box.check()), [1, 3, "docs/a.md:5:1 doctest", "docs/guide.md:3:6 link"]);
    assert.deepEqual(verdictOf(await box.check("docs/a.md")), [1, 0, "docs/a.md:5:1 doctest"]);
  });

  test("an example that a change of the code breaks is new, even one that was wrong before", async () => {
    const box = await recorded();
    box.write({ "box.js": code("x ** 3", "x / 2") });
    const broken = ["docs/guide.md:5:1 doctest", "docs/guide.md:10:1 doctest"];
    assert.deepEqual(verdictOf(await box.check()), [1, 2, ...broken]);
  });

  test("`fix` mends known findings, and drops the entries that it knows to be gone", async () => {
    const box = await recorded({ "docs/math.md": page("$$\n\\nosuch\n$$\n") });
    const before = box.read(FILE);
    for (const flags of [["--no-doctest"], ["docs/index.md"], ["--diff"]]) await box.docmend("fix", ...flags);
    assert.equal(box.read(FILE), before);
    box.write({ "docs/guide.md": page(STALE, "[the lid](lid.md)\n") });
    assert.deepEqual(verdictOf(await box.fix()), [0, 1]);
    assert.match(box.read("docs/guide.md"), /=> 4/);
    assert.deepEqual(
      box.entries().map(({ rule }) => rule),
      ["link", "math"],
    );
    rmSync(join(box.root, "docs/guide.md"));
    assert.match((await box.docmend("baseline")).stdout, /Recorded 1 finding .* dropped 1/);
  });

  test("a finding that stands for several places stays known when the first goes, and a further place is new", async () => {
    const needy = (call) => fence("js", 'import { lid } from "not-installed";', `${call}; // => 1`);
    const nav = "pages: [index.md, guide.md, a.md, b.md]\n";
    const unlisted = { "docs/x.md": page(), "docs/y.md": page() };
    const files = {
      "docmend.yml": nav,
      "docs/a.md": page(needy("lid(1)")),
      "docs/b.md": page(needy("lid(2)")),
    };
    const box = await recorded({ ...files, ...unlisted }, { SOME_TOKEN: "makes-the-report-a-copy" });
    rmSync(join(box.root, "docs/x.md"));
    box.write({ "docs/a.md": page() });
    assert.deepEqual(verdictOf(await box.check()), [0, 5]);
    box.write({ "docs/x.md": page(), "docs/z.md": page() });
    assert.deepEqual(
      (await box.check()).diagnostics.map(({ file }) => file),
      ["docs/z.md"],
    );
  });

  test("a missing interpreter is never recorded, and costs no entry", async () => {
    const box = await recorded();
    box.write({ "docmend.yml": "doctest: { commands: { javascript: [no-such-node] } }\n" });
    const { status, stdout } = await box.docmend("baseline");
    assert.deepEqual([status, box.entries().length], [1, 3]);
    assert.match(stdout, /error\[interpreter\]/);
  });

  test("a damaged file, conflict marks and a newer format are each named, and no file is fixed", async () => {
    const box = await recorded();
    const good = box.read(FILE);
    const faults = [
      [good.replace("    {", "<<<<<<< HEAD\n    {"), /json:4:1.*has conflict marks/],
      [good.slice(0, 90), /is damaged: it is not valid JSON/],
      ["", /is damaged/],
      ["null", /is damaged/],
      [good.replace('"id"', '"di"'), /is damaged: entry 1/],
      [good.replace('"version": 1', '"version": 2'), /from a newer docmend/],
    ];
    for (const [text, message] of faults) {
      box.write({ [FILE]: text });
      const { status, stderr } = await box.docmend("check", "--no-doctest");
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
    assert.equal((await box.docmend("baseline")).status, 2);
    box.write({ [FILE]: faults[0][0] });
    assert.equal((await box.docmend("fix")).status, 2);
    assert.match((await box.docmend("baseline")).stdout, /conflict marks.*written anew/);
    assert.equal(box.read(FILE), good);
  });

  test("branches that mend different pages merge without a conflict", async () => {
    const box = await recorded(Object.fromEntries([..."abc"].map((name) => [`docs/${name}.md`, page(DEAD)])));
    git(box.root, "init", "-q", "--initial-branch=main");
    git(box.root, "add", ".");
    git(box.root, "commit", "-qm", "Start");
    for (const name of "ac") {
      git(box.root, "checkout", "-qb", name, "main");
      box.write({ [`docs/${name}.md`]: page() });
      await box.docmend("baseline", "--no-doctest");
      git(box.root, "commit", "-qam", "Mend a page");
    }
    git(box.root, "merge", "-q", "--no-edit", "a");
    assert.deepEqual([...verdictOf(await box.check()), box.entries().length], [0, 5, 5]);
  });
});
