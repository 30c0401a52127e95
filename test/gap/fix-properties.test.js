import assert from "node:assert/strict";
import { test } from "node:test";
import { COMMON_FRAGMENTS, fenceHosts, fixCases } from "../support/fix-cases.js";
import { needs, run } from "../support/project.js";

const example = (gutter, open, close) => ({
  path: "box.gd",
  before: [`${gutter}<#GAPDoc Label="x">`, `${gutter}<!-- doctest name=all -->`, gutter + open],
  gutter,
  after: [gutter + close, `${gutter}<#/GAPDoc>`],
});
const testFile = { path: "box.tst", before: [], gutter: "", after: [] };
const { fence, quote, list, admonition } = fenceHosts("gap");

const printed = ({ output }) => output.map((line) => `${line}\n`).join("");

const GAP = {
  hosts: {
    ...{ fence, quote, list, admonition, testFile, "test file, again": testFile },
    cdata: example("##  ", "<Example><![CDATA[", "]]></Example>"),
    entities: example("## ", "<Example>", "</Example>"),
  },
  fragments: [...COMMON_FRAGMENTS, "]]>", "]]", "</Example>", "<#/GAPDoc>", "<!--", "#I ", "gap> "],
  printing: (text) => `gap> Perform([${[...Buffer.from(text)]}], function(n) Print([CharInt(n)]); end);`,
  control: ["gap> 1;", "1"],
  // What docs/gap.md says cannot be written.
  mayBeDeclined: (each) =>
    /^(\s*gap>|>[ \t]|\n#)/m.test(printed(each)) || (each.output[0] === ">" && each.path !== "box.tst"),
};

const NATIVE = `
trimmed := text -> text{[1 .. Maximum(Concatenation([0], PositionsProperty(text, c -> not c in " \\t\\n")))]};
Print(Test("box.tst", rec(returnNumFailures := true, compareFunction := "uptonl", reportDiff := Ignore)), "\\n");
for piece in SplitString(ReplacedString(ReplacedString(StringFile("box.gd"), "\\r", ""), "\\n# case ", "\\000"), "", "\\000") do
  FileString("piece.gd", piece);
  FileString("main.xml", "<Description><#Include Label=\\"x\\"></Description>");
  tree := ParseTreeXMLString(ComposedDocument("GAPDoc", ".", "main.xml", ["piece.gd"]));
  text := GetTextXMLTree(XMLElements(tree, ["Example"])[1]);
  Print(Test(InputTextString(text), rec(transformFunction := trimmed, reportDiff := Ignore)), "\\n");
od;`;

test("for any output, host and line ending, a fix passes our check and GAP's own", needs("gap"), async () => {
  const { docs, cases } = await fixCases(GAP);
  docs.write({ "native.txt": NATIVE });
  const { stdout, stderr } = await run("gap", ["-q", "-b", "--nointeract", "native.txt"], { cwd: docs.root });
  const [failures, ...verdicts] = stdout.trim().split("\n");
  assert.equal(stderr, "");
  assert.equal(Number(failures), cases.filter(({ path, declined }) => path === "box.tst" && declined).length);
  assert.deepEqual(
    verdicts,
    cases.filter(({ path }) => path === "box.gd").map(({ declined }) => String(!declined)),
  );
});
