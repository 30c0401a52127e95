// Writes the module that src/writers/code/grammar-table.d.ts declares.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./folders.js";

const grammars = join(root, "node_modules/refractor/lang");

// These are no languages: they change other grammars, and so would change how other blocks look.
const ADD_ONS = /-(extras|templates|templating)$|^(javadoclike|jsdoc)$/;

function rowsOf(name) {
  const source = readFileSync(join(grammars, `${name}.js`), "utf8");
  const aliases = /\.aliases = \[([^\]]*)\]/.exec(source)?.[1].match(/[^\s',]+/g) ?? [];
  // The bundle gets one chunk for each first letter: neither 300 files nor one of 600 kB.
  const load = `() => import(/* webpackChunkName: "grammars-${name[0]}" */ "refractor/${name}")`;
  return [name, ...aliases].map((tag) => `  ["${tag}", ${load}],\n`);
}

export function writeGrammarTable(target) {
  const names = readdirSync(grammars)
    .filter((file) => file.endsWith(".js"))
    .map((file) => basename(file, ".js"))
    .filter((name) => !ADD_ONS.test(name))
    .sort();
  const table = `export const GRAMMARS = new Map([\n${names.flatMap(rowsOf).join("")}]);\n`;
  writeFileSync(join(target, "writers/code/grammar-table.js"), table);
}
