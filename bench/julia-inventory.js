// Builds a Julia package's docs without Julia, and compares our objects.inv with the one that Documenter published.
// Usage: node bench/julia-inventory.js CHECKOUT OBJECTS.INV    (after `npm run compile`; writes CHECKOUT/.docmend)
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeInventory } from "#src/site/inventory.js";

const [checkout, published] = process.argv.slice(2);
if (!checkout || !published) {
  console.error("Usage: node bench/julia-inventory.js CHECKOUT OBJECTS.INV");
  process.exit(2);
}

function build() {
  const cli = join(import.meta.dirname, "../build/cli.js");
  const args = [cli, "build", "--no-doctest", "--offline", "--root", checkout, "--format", "json"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  if (stdout.startsWith("{")) return JSON.parse(stdout);
  console.error(stderr);
  process.exit(2);
}

function entriesOf(path) {
  return decodeInventory(readFileSync(path)).map(({ name, domain, role, address }) => {
    const [page, anchor = ""] = address
      .split("#")
      .map((part) => decodeURIComponent(part.replace(/%(?![\dA-F]{2})/gi, "%25")));
    // A docstring's name goes on with its signature, or with the page of a copy that is not canonical.
    const subject = domain === "jl" ? name.replace(/(?<![:@])-.*/, "") : `${role} ${name}`;
    const file = page.replace(/(\/|\.html)$/, "") || "index";
    return {
      name,
      file,
      subject,
      loose: `${file} ${subject}`,
      exact: `${name} ${domain}:${role} ${file}#${anchor}`,
    };
  });
}

/** The dependencies whose docstrings the manual shows too, since make.jl lists them under `modules`. */
function borrowedPackages() {
  const read = (path) => (existsSync(join(checkout, path)) ? readFileSync(join(checkout, path), "utf8") : "");
  const own = /^name = "(\w+)"/m.exec(read("Project.toml"))?.[1];
  const manifests = read("Project.toml") + read("docs/Project.toml");
  const modules = /modules\s*=\s*\w*\[([^\]]*)\]/.exec(read("docs/make.jl"))?.[1].match(/\w+/g) ?? [];
  return modules.filter((name) => name !== own && manifests.includes(`\n${name} = `));
}

/** Not so for a page that make.jl writes, or a docstring of a borrowed package. */
function hasSource({ file, subject }, borrowed) {
  const isPage = [`${file}.md`, `${file}/index.md`].some((name) =>
    existsSync(join(checkout, "docs/src", name)),
  );
  return isPage && !borrowed.includes(subject.split(".")[0]);
}

const { diagnostics } = build();
const ours = entriesOf(join(checkout, ".docmend/site/objects.inv"));
const theirs = entriesOf(published);
const borrowed = borrowedPackages();
const wanted = theirs.filter((entry) => hasSource(entry, borrowed));
const lacking = (entries, others, key) => {
  const known = new Set(others.map((entry) => entry[key]));
  return entries.filter((entry) => !known.has(entry[key]));
};
const missing = lacking(wanted, ours, "loose");
const inexact = lacking(wanted, ours, "exact");
const extra = lacking(ours, theirs, "loose");

for (const entry of inexact)
  console.log(`${missing.includes(entry) ? "missing" : "differs"}: ${entry.exact}`);
for (const entry of extra) console.log(`extra: ${entry.exact}`);
for (const { file, line, column, severity, rule, message } of diagnostics)
  console.log(`${file}:${line}:${column} ${severity} ${rule}: ${message}`);

const share = ({ length }) =>
  `${wanted.length - length} (${(100 - (100 * length) / wanted.length).toFixed(1)}%)`;
const errors = diagnostics.filter(({ severity }) => severity === "error").length;
console.log(`
published entries: ${theirs.length}, of which ${wanted.length} have their source in the checkout
found by page and name: ${share(missing)}
with the same role and anchor too: ${share(inexact)}
only in ours: ${extra.length}
findings: ${errors} errors, ${diagnostics.length - errors} warnings`);
