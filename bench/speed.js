// Times docmend beside its peers, and prints each ratio with its target. docs/performance.md has the method.
// Usage: node bench/speed.js [site] [doctests] [start] [growth]
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { docmend, folderWith, megabytesIn, ROUNDS, race, ratio, row } from "./measure.js";

const PYTHON = "/usr/bin/python3";
const PYTHON_PACKAGES = "/usr/lib/python3/dist-packages";

const PEER_SETTINGS = {
  "mkdocs.yml":
    "site_name: Corpus\ntheme: { name: material }\nmarkdown_extensions: [tables, pymdownx.highlight, pymdownx.superfences]\n",
  "hugo/config.toml":
    'baseURL = "/"\ncontentDir = "../hugo-docs"\ndisableKinds = ["taxonomy", "term", "RSS"]\n',
  "hugo/layouts/_default/single.html": "<!doctype html><title>{{ .Title }}</title>{{ .Content }}",
  "hugo/layouts/_default/list.html": "<!doctype html><title>{{ .Title }}</title>{{ .Content }}",
};

function corpus(pages) {
  const cwd = folderWith(PEER_SETTINGS);
  execFileSync(process.execPath, [join(import.meta.dirname, "corpus.js"), cwd, String(pages)]);
  const cold = (command, output) => ({
    command,
    cwd,
    before: () => rmSync(join(cwd, output), { recursive: true, force: true }),
  });
  return { cwd, cold, ours: cold(docmend("build"), ".docmend") };
}

function site() {
  for (const [pages, target, rounds] of [
    [100, 0.8, 3 * ROUNDS],
    [1000, 0.4, ROUNDS + 2],
  ]) {
    const { cwd, cold, ours } = corpus(pages);
    // Beside an index.md, Hugo would take every page for a resource of that one.
    cpSync(join(cwd, "docs"), join(cwd, "hugo-docs"), {
      recursive: true,
      filter: (path) => !path.endsWith("index.md"),
    });
    const edit = () => appendFileSync(join(cwd, "docs/part-000/page-0003.md"), "\nOne more sentence.\n");
    const { built, rebuilt, material, hugo } = race(
      {
        built: ours,
        rebuilt: { command: docmend("build"), cwd, before: edit },
        material: cold(["mkdocs", "build", "--quiet"], "site"),
        hugo: cold(["hugo", "--quiet", "--source", "hugo"], "hugo/public"),
      },
      rounds,
    );
    ratio(`${pages} pages, cold / MkDocs Material`, built, material, target);
    ratio(`${pages} pages, cold / Hugo`, built, hugo);
    if (pages < 1000) continue;
    ratio(`${pages} pages, rebuild / Material's cold build`, rebuilt, material, 0.1);
    row(`${pages} pages, peak memory in MiB`, built.mebibytes, 600);
    const peers = `Material ${megabytesIn(join(cwd, "site")).toFixed(0)}, Hugo ${megabytesIn(join(cwd, "hugo/public")).toFixed(0)}`;
    row(`${pages} pages, output in MB`, megabytesIn(join(cwd, ".docmend/site")), 45, peers);
  }
}

function doctests() {
  for (const [name, target, status] of [
    ["more_itertools", 1, 0],
    ["toolz", 1, 0],
    ["mpmath", 0.65, 1],
  ]) {
    const cwd = folderWith({ "docmend.yml": `doctest: { commands: { python: ${PYTHON} } }\n` });
    // pytest would also run the packages' unit tests.
    cpSync(join(PYTHON_PACKAGES, name), join(cwd, name), {
      recursive: true,
      preserveTimestamps: true,
      filter: (path) => !path.endsWith("/tests"),
    });
    const pytest = [
      PYTHON,
      "-m",
      "pytest",
      "--doctest-modules",
      "--doctest-continue-on-failure",
      "-q",
      "-p",
      "no:cacheprovider",
      name,
    ];
    const { ours, theirs } = race(
      { ours: { command: docmend("check"), cwd, status }, theirs: { command: pytest, cwd, status } },
      name === "mpmath" ? 1 : ROUNDS + 2,
    );
    ratio(`doctests of ${name} / pytest`, ours, theirs, target);
  }
}

function start() {
  const cwd = folderWith({
    "README.md": "# Box\n\nHolds *things*. See [the lid](#lid).\n\n## Lid\n\n```sh\nnpm install box\n```\n",
  });
  const { ours, node } = race(
    { ours: { command: docmend("check"), cwd }, node: { command: [process.execPath, "-e", "0"], cwd } },
    21,
  );
  ratio("check of one page / node -e 0", ours, node, 5);
}

function growth() {
  const tenfold = (what, contender, count, rounds) => {
    const { small, large } = race({ small: contender(count), large: contender(count * 10) }, rounds);
    ratio(`${count * 10} / ${count} ${what}`, large, small, 12);
  };
  const checking = (text, status) => ({
    command: docmend("check", "--no-cache"),
    cwd: folderWith({ "README.md": text, "docmend.yml": `doctest: { commands: { python: ${PYTHON} } }\n` }),
    status,
  });
  const repeated = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("\n");
  tenfold("pages", (pages) => corpus(pages).ours, 1000, 1);
  tenfold(
    "doctests in one file",
    (count) =>
      checking(
        repeated(count, (at) => `\`\`\`pycon\n>>> ${at}\n${at}\n\`\`\`\n`),
        0,
      ),
    500,
  );
  tenfold(
    "stale outputs, with fixes",
    (count) => checking(`\`\`\`pycon\n${repeated(count, (at) => `>>> ${at}\nold`)}\n\`\`\`\n`, 1),
    2000,
  );
  tenfold(
    "broken anchors",
    (count) =>
      checking(
        repeated(count, (at) => `## Part ${at}\n\n[next](#prat-${at})\n`),
        1,
      ),
    2000,
  );
}

const PARTS = { site, doctests, start, growth };
const chosen = process.argv.slice(2);
for (const [name, part] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) part();
