// Installs the package as a user would, outside the checkout. npm fetches only the package's own dependencies.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { lines, needs, repository, run, temporaryFolder, underTest, writeFiles } from "../support/project.js";

const WINDOWS = process.platform === "win32";
const BUNDLED = { skip: underTest === join(repository, "build") && "needs a bundle, not build/" };
const manifest = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
// Under `npm test` these variables would point npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_TEST)/i.test(name),
  ),
);

async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, {
    cwd,
    env,
    shell: WINDOWS && command === "npm",
  });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** What a clone of the repository gives to npm, with the bundle under test as its dist/. */
function assemble() {
  const folder = temporaryFolder();
  const names = [
    "package.json",
    "package-lock.json",
    "LICENSE",
    "README.md",
    ".gitignore",
    ...manifest.files,
  ];
  for (const name of names.filter((each) => each !== "dist" && existsSync(join(repository, each))))
    cpSync(join(repository, name), join(folder, name), { recursive: true });
  cpSync(underTest, join(folder, "dist"), { recursive: true });
  return folder;
}

async function install(specifier) {
  const folder = temporaryFolder();
  writeFiles(folder, {
    "package.json": '{ "name": "box", "type": "module", "private": true }\n',
    "docmend.yml": lines("format: [html, markdown, latex]", "latex: { platform: none }"),
    "box.ts": "export const volume = (side: number): number => side ** 3;\n",
    "docs/index.md": lines(
      "# Box",
      "$x^2$",
      "```ts",
      'import { volume } from "../box.ts";',
      "volume(2) // => 6",
      "```",
    ),
  });
  await succeed(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
  return folder;
}

async function assertDoesItsJob(folder) {
  const bin = join(folder, "node_modules/.bin/docmend");
  const docmend = (...args) => run(bin, args, { cwd: folder, env, shell: WINDOWS });
  const stale = await docmend("check");
  assert.equal(stale.status, 1, stale.stderr);
  assert.match(stale.stdout, /^docs\/index\.md:5:1: error\[doctest\]/);
  for (const command of ["fix", "build"]) assert.equal((await docmend(command)).status, 0, command);
  assert.match(readFileSync(join(folder, "docs/index.md"), "utf8"), /volume\(2\) \/\/ => 8/);
  for (const path of ["index.html", "markdown/llms.txt", "latex/box.tex"])
    assert.ok(existsSync(join(folder, ".docmend/site", path)), path);
}

const CONSUMER = `import { check, type Diagnostic, type PluginFactory, type Writer } from "docmend";

const writer: Writer = {
  name: "formulas",
  write(site, { emit }) {
    const nodes = site.pages.flatMap((page) => page.tree.children);
    emit("a.txt", nodes.map((node) => (node.type === "math" ? node.value : node.type === "admonition" ? node.title : "")).join());
  },
};
export const plugin: PluginFactory = () => ({ writers: [writer] });

const { report, config } = await check({ root: ".", doctest: false });
const found: Diagnostic[] = report.diagnostics;
// @ts-expect-error The types are real ones, and not any.
const timeout: string = config.doctest.timeout;
console.log(found.length, timeout);
`;

describe("installed from npm pack", BUNDLED, () => {
  let folder;
  before(async () => {
    const source = assemble();
    const [{ filename }] = JSON.parse(await succeed(source, "npm", "pack", "--json"));
    folder = await install(join(source, filename));
  });

  test("the command checks, fixes and builds", () => assertDoesItsJob(folder));

  test("the library imports, and it and the example plugin type-check with skipLibCheck off", async () => {
    cpSync(join(repository, "examples/plugin/variables.js"), join(folder, "variables.js"));
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      target: "es2022",
      skipLibCheck: false,
      allowJs: true,
      outDir: "out",
      types: [],
    };
    writeFiles(folder, {
      "consumer.ts": CONSUMER,
      "tsconfig.json": JSON.stringify({ compilerOptions, files: ["consumer.ts", "variables.js"] }),
    });
    await succeed(folder, process.execPath, join(repository, "node_modules/typescript/bin/tsc"));
    assert.equal(await succeed(folder, process.execPath, "out/consumer.js"), "0 30\n");
  });

  test("the JSON Schema is in the package", async () => {
    const title = 'require("docmend/docmend.schema.json").title';
    assert.equal(
      await succeed(folder, process.execPath, "--input-type=commonjs", "-p", title),
      "docmend.yml\n",
    );
  });

  test("init names the action after the package's repository", async () => {
    const installed = join(folder, "node_modules/docmend");
    const url = "git+https://github.com/acme/docmend.git";
    writeFiles(installed, { "package.json": JSON.stringify({ ...manifest, repository: { url } }) });
    assert.doesNotMatch(
      await succeed(folder, process.execPath, join(installed, "dist/cli.js"), "init"),
      /OWNER/,
    );
    assert.match(
      readFileSync(join(folder, ".github/workflows/docmend.yml"), "utf8"),
      /uses: acme\/docmend@v1\n/,
    );
  });
});

test("installed from a git URL, the command checks, fixes and builds", {
  ...needs("git"),
  ...(BUNDLED.skip && BUNDLED),
}, async () => {
  const source = assemble();
  const git = (...args) =>
    succeed(
      source,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@localhost",
      "-c",
      "commit.gpgsign=false",
      ...args,
    );
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--message", "Release");
  await assertDoesItsJob(await install(`git+${pathToFileURL(source)}`));
});

test("dist/ is under 15 MB, has no native addon, and carries its dependencies' licences", BUNDLED, () => {
  const names = readdirSync(underTest, { recursive: true });
  const bytes = names
    .map((name) => statSync(join(underTest, name)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  assert.ok(bytes < 15_000_000, `${bytes} bytes`);
  assert.deepEqual(
    names.filter((name) => name.endsWith(".node")),
    [],
  );

  // Every package that src/ imports a value from is in the bundle, and so must be in the list.
  const sources = readdirSync(join(repository, "src"), { recursive: true }).filter((name) =>
    /(?<!\.d)\.ts$/.test(name),
  );
  const IMPORT = /(?:^import (?!type )[^;]*?from |\bimport\()"((?:@[\w-]+\/)?[\w-]+)[/"]/gm;
  const imported = sources.flatMap((name) =>
    Array.from(readFileSync(join(repository, "src", name), "utf8").matchAll(IMPORT), ([, id]) => id),
  );
  const realName = (id) =>
    JSON.parse(readFileSync(join(repository, "node_modules", id, "package.json"), "utf8")).name;
  const listed = new Set(readFileSync(join(underTest, "licenses.txt"), "utf8").split(/\r?\n/));
  assert.ok(imported.includes("remark"));
  assert.deepEqual(
    [...new Set(imported)].map(realName).filter((name) => !listed.has(name)),
    [],
  );
});
