// Times docmend beside other generators, and prints a Markdown table of its targets. docs/performance.md has the method.
// Usage: node bench/speed.js [site] [start] [growth] [findings] [OPTION…]
//   --corpus SCRIPT   writes the pages, when run as `node SCRIPT DIR PAGES`; the default is bench/corpus.js
//   --hugo PROGRAM, --mkdocs PROGRAM, --zensical PROGRAM   each may be given again, to compare several versions
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { convertPages } from "./formats.js";
import { docmend, folderWith, megabytesIn, ROUNDS, race, ratio, row, underTest } from "./measure.js";

const programs = (name) => ({ type: "string", multiple: true, default: [name] });
const { values: given, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: "string", default: join(import.meta.dirname, "corpus.js") },
    hugo: programs("hugo"),
    mkdocs: programs("mkdocs"),
    zensical: programs("zensical"),
  },
});

function corpus(pages, files) {
  const cwd = folderWith(files);
  execFileSync(process.execPath, [resolve(given.corpus), cwd, String(pages)]);
  return cwd;
}

const cold = (command, cwd, ...products) => ({
  command,
  cwd,
  before() {
    for (const product of products) rmSync(join(cwd, product), { recursive: true, force: true });
  },
});

const HUGO_LAYOUT = "<!doctype html><title>{{ .Title }}</title>{{ .Content }}";
const MKDOCS_SETTINGS = {
  "mkdocs.yml":
    "site_name: Corpus\ntheme: { name: material }\nmarkdown_extensions: [tables, pymdownx.highlight, pymdownx.superfences]\n",
};

/** Each has a copy of the pages to itself, so that docmend sees neither its settings nor its output. */
const PEERS = {
  hugo: {
    title: "Hugo",
    version: ["version"],
    build(program, pages) {
      const cwd = folderWith({
        "config.toml": 'baseURL = "/"\ndisableKinds = ["taxonomy", "term", "RSS"]\n',
        "layouts/_default/single.html": HUGO_LAYOUT,
        "layouts/_default/list.html": HUGO_LAYOUT,
      });
      // Beside an index.md, Hugo would take every page for a resource of that one.
      const filter = (path) => !path.endsWith("index.md");
      cpSync(join(corpus(pages), "docs"), join(cwd, "content"), { recursive: true, filter });
      return cold([program, "--quiet"], cwd, "public");
    },
  },
  mkdocs: {
    title: "Material on MkDocs",
    version: ["--version"],
    build: (program, pages) => cold([program, "build", "--quiet"], corpus(pages, MKDOCS_SETTINGS), "site"),
  },
  zensical: {
    title: "Zensical",
    version: ["--version"],
    build: (program, pages) => cold([program, "build"], corpus(pages, MKDOCS_SETTINGS), "site", ".cache"),
  },
};

/** The builds of each installed version of a peer, by its name and version. */
function buildsOf(peer, pages) {
  const { title, version, build } = PEERS[peer];
  const entries = given[peer].flatMap((name) => {
    const program = name.includes("/") ? resolve(name) : name;
    const number = /\d+\.\d+\.\d+/.exec(spawnSync(program, version, { encoding: "utf8" }).stdout ?? "");
    if (!number) console.error(`${program} is not installed, so its rows for ${pages} pages are left out.`);
    return number ? [[`${title} ${number[0]}`, build(program, pages)]] : [];
  });
  return Object.fromEntries(entries);
}

function largeSite() {
  const cwd = corpus(1000);
  const edit = () => appendFileSync(join(cwd, "docs/part-000/page-0003.md"), "\nOne more sentence.\n");
  const ours = {
    built: cold(docmend("build"), cwd, ".docmend"),
    rebuilt: { command: docmend("build"), cwd, before: edit },
  };
  const { built, rebuilt, ...hugos } = race({ ...ours, ...buildsOf("hugo", 1000) }, ROUNDS + 2);
  for (const [name, run] of Object.entries(hugos)) {
    ratio(`Cold build of 1,000 pages / ${name}`, built, run, 1.25);
    ratio(`Rebuild after one edit / cold build by ${name}`, rebuilt, run, 0.4);
  }
  for (const [name, run] of Object.entries(race(buildsOf("zensical", 1000), 1)))
    ratio(`Cold build of 1,000 pages / ${name}`, built, run, 1);
  row("Peak memory for 1,000 pages, in MiB", built.mebibytes, 600);
  row("Output for 1,000 pages, in MB", megabytesIn(join(cwd, ".docmend/site")), 45);
}

function smallSite() {
  const [materials, zensicals] = [buildsOf("mkdocs", 100), buildsOf("zensical", 100)];
  const ours = cold(docmend("build"), corpus(100), ".docmend");
  const { built, ...peers } = race({ built: ours, ...materials, ...zensicals }, ROUNDS + 2);
  for (const [name, run] of Object.entries(peers))
    ratio(`Cold build of 100 pages / ${name}`, built, run, name in materials ? 0.5 : 1);
}

function site() {
  largeSite();
  smallSite();
}

function start() {
  const cwd = folderWith({
    "README.md": "# Box\n\nHolds *things*. See [the lid](#lid).\n\n## Lid\n\n```sh\nnpm install box\n```\n",
  });
  const { ours, node } = race(
    { ours: { command: docmend("check"), cwd }, node: { command: [process.execPath, "-e", "0"], cwd } },
    7 * ROUNDS,
  );
  ratio("`check` of one page / `node -e 0`", ours, node, 5);
  row("Size of `dist/`, in MB", megabytesIn(underTest), 20);
}

function tenfold(what, contender, count, rounds = 1) {
  const { small, large } = race({ small: contender(count), large: contender(count * 10) }, rounds);
  const [few, many] = [count, count * 10].map((each) => each.toLocaleString("en"));
  ratio(`${many} / ${few} ${what}`, large, small, 12);
}

/** docmend builds no site from MDX or reStructuredText, so those are read and checked. */
function growth() {
  const checking = (ending) => (pages) => {
    const cwd = corpus(pages);
    convertPages(join(cwd, "docs"), ending);
    return { command: docmend("check", "--no-doctest", "--no-cache"), cwd };
  };
  tenfold("pages of Markdown, built", (pages) => cold(docmend("build"), corpus(pages), ".docmend"), 1000);
  tenfold("pages of MDX, checked", checking("mdx"), 200);
  tenfold("pages of reStructuredText, checked", checking("rst"), 1000);
}

/** Needs Python. */
function findings() {
  const checking = (status, textOf) => (count) => ({
    command: docmend("check", "--no-cache"),
    cwd: folderWith({
      "README.md": textOf((make) => Array.from({ length: count }, (_, at) => make(at)).join("\n")),
    }),
    status,
  });
  const pycon = (text) => `\`\`\`pycon\n${text}\n\`\`\`\n`;
  tenfold(
    "doctests in one file",
    checking(0, (each) => each((at) => pycon(`>>> ${at}\n${at}`))),
    500,
  );
  tenfold(
    "stale outputs, with fixes",
    checking(1, (each) => pycon(each((at) => `>>> ${at}\nold`))),
    2000,
  );
  tenfold(
    "broken anchors",
    checking(1, (each) => each((at) => `## Part ${at}\n\n[next](#prat-${at})\n`)),
    2000,
  );
}

const PARTS = { site, start, growth, findings };
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`"${unknown}" is not a part. The parts are ${Object.keys(PARTS).join(", ")}.`);
for (const [name, part] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) part();
