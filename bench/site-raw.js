// Markup that readers of a built site see as it is written, outside code.
// Usage: node bench/site-raw.js SITE [MOST_LINES]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Parser } from "htmlparser2";

const [site, most = 40] = process.argv.slice(2);
if (!site) throw new Error("Give the folder of a built site.");

const IN_PROSE =
  /\*\*\S|\]\(\S|\]\[|```|~~~|!!! ?\w|\?\?\?\+? \w|:::|^\s*\/\/\/|=== "|-8<-|<<<|\{[{%:!#.*]|\{ [.#]|\[!\w|^\s*#{1,6} \S|\| ?:?--|<\/?[A-Za-z][\w-]* \S+=|^\s*(Args|Returns|Raises):$|:(param|returns?|class|func|meth)[ :]|:[a-z]+[-_][\w-]+:/m;
const IN_CODE = /<BLANKLINE>|# ?doctest: ?[+-]|\[!code |-8<- /;
const HIDDEN = new Set(["script", "style", "svg", "math"]);

function rawIn(file) {
  const open = [];
  const text = { prose: "", code: "" };
  new Parser({
    onopentag: (name) => open.push(name),
    onclosetag() {
      if (open.pop() !== "span") text.prose += " ";
    },
    ontext(value) {
      if (!open.includes("article") || open.some((name) => HIDDEN.has(name))) return;
      if (open.includes("pre")) text.code += value;
      else text.prose += open.includes("code") ? "code" : value;
    },
  }).end(readFileSync(file, "utf8"));
  return [
    ...text.prose.split("\n").filter((line) => IN_PROSE.test(line)),
    ...text.code.split("\n").filter((line) => IN_CODE.test(line)),
  ];
}

const pages = readdirSync(site, { recursive: true }).filter((path) => path.endsWith(".html"));
const found = pages.flatMap((page) => rawIn(join(site, page)).map((line) => ({ page, line })));
for (const { page, line } of found.slice(0, Number(most))) {
  const at = Math.max(0, line.search(IN_PROSE) - 40);
  console.log(`${page}: ${line.slice(at, at + 130).trim()}`);
}
console.log(`${found.length} lines in ${new Set(found.map(({ page }) => page)).size} pages`);
