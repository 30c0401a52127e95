import assert from "node:assert/strict";
import { once } from "node:events";
import { chmodSync, readdirSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { fence, lines, needs, project, temporaryFolder, writeFiles } from "../support/project.js";
import { checkMarked, jsdoc, page, reasonsOf } from "./support.js";

const example = (...body) => jsdoc("@example", ...body);

test("modules share one process, which loads each once and forgets what their examples leave behind", async () => {
  const LEAKS = [
    "globalThis.left = Array.prototype.left = process.env.LEFT = 'behind';",
    "Math.max = () => 0;",
    "process.chdir('..');",
    "process.on('uncaughtException', () => {});",
    "setInterval(() => console.log('tick'), 1);",
    "require('node:net').createServer().listen(0, '127.0.0.1');",
    "import './polyfill.cjs';",
  ];
  const isClean = [
    "[globalThis.left, [].left, process.env.LEFT, ''.filled]; // => [undefined, undefined, undefined, undefined]",
    "[Math.max(1, 2), process.cwd() === __dirname, process.listenerCount('uncaughtException')]; // => [2, true, 1]",
    "await new Promise((done) => setTimeout(done, 20)).then(() => console.log('quiet')); // => quiet",
    "process.getActiveResourcesInfo().includes('TCPServerWrap'); // => false",
  ];
  const module = lines(
    'import "./counted.mjs";',
    example(...LEAKS, "''.filled; // => true"),
    "export const a = 1;",
    example(...isClean),
    "export const b = 1;",
  );
  const site = project({
    "counted.mjs": "import { appendFileSync } from 'node:fs';\nappendFileSync('loads.txt', 'x');",
    "polyfill.cjs": "String.prototype.filled = true;",
    "one.mjs": module,
    "two.mjs": module,
  });
  const { diagnostics, doctests } = await site.check("--jobs", "1");
  assert.deepEqual([diagnostics, doctests.passed, site.read("loads.txt")], [[], 10, "x"]);
});

test("an example that changes a module's state, freezes a class or exits fails no other", async () => {
  const { doctests } = await checkMarked(
    {
      "state.mjs": "export const seen = [];",
      "a.mjs": `${example("import { seen } from './state.mjs';", "seen.push(1); // => 1")}export {};`,
      "b.mjs": `${example("import { seen } from './state.mjs';", "seen.length; // => 0")}export {};`,
      "c.mjs": `${example("Object.isFrozen(Object.freeze(Map.prototype)); // => true")}export {};`,
      ...page("/*fails*/ process.exit(3); // => 1", "2; // => 2"),
      "docs/frozen.md": fence("js", "/*fails*/ Object.isFrozen(Map.prototype); // => true"),
    },
    "--jobs",
    "1",
  );
  assert.deepEqual(doctests, { passed: 4, failed: 2, skipped: 0 });
});

test("an inferred example writes only below the temporary folder, starts nothing and connects to nothing", async (t) => {
  let connections = 0;
  const server = createServer((socket) => socket.destroy(void connections++)).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close());
  const { port } = server.address();
  const WRITES = "writes a file outside the temporary folder";
  const CONNECTS = "opens a network connection";
  const acts = [
    ["import { rmSync } from 'node:fs';\nrmSync('notes.txt');", WRITES],
    ["await fs.promises.writeFile('notes.txt', '');", WRITES],
    ["try { fs.openSync('notes.txt', 'w'); } catch {}", WRITES],
    ["fs.createWriteStream('new.txt');", WRITES],
    ["fs.renameSync('notes.txt', path.join(os.tmpdir(), 'moved'));", WRITES],
    [
      "const link = path.join(os.tmpdir(), 'link');\nfs.symlinkSync(path.resolve('new.txt'), link);\nfs.writeFileSync(link, '');",
      WRITES,
    ],
    ["require('./keeper.cjs').erase();", WRITES],
    ["child_process.execSync('echo > new.txt');", "starts a program"],
    ["child_process.exec('echo > new.txt');", "starts a program"],
    ["new worker_threads.Worker('', { eval: true });", "starts a thread"],
    [`await fetch('http://127.0.0.1:${port}/').catch(() => {});`, CONNECTS],
    [`http.get('http://127.0.0.1:${port}/');`, CONNECTS],
    ["net.createServer().listen(0, '127.0.0.1');", "starts a server"],
  ];
  const site = project({
    "notes.txt": "keep",
    "keeper.cjs":
      "const { writeFileSync } = require('node:fs');\nexports.erase = () => writeFileSync('notes.txt', '');",
    ...page(
      "typeof require('./keeper.cjs'); // => 'object'",
      ...acts.map(([code]) => `${code}\n1 + 1; // 2`),
      "const file = path.join(os.tmpdir(), 'cup');\nfs.writeFileSync(file, 'tea');\nfs.readFileSync(file, 'utf8'); // 'tea'",
      "fs.writeFileSync('declared.txt', 'asked for'); // => undefined",
    ),
  });
  const report = await site.check();
  assert.deepEqual([report.diagnostics, reasonsOf(report)], [[], acts.map(([, reason]) => reason)]);
  assert.deepEqual([report.doctests.passed, connections, site.read("notes.txt")], [3, 0, "keep"]);
  assert.deepEqual(
    readdirSync(site.root).filter((name) => name.endsWith(".txt")),
    ["declared.txt", "notes.txt"],
  );
});

test("a result that depends on chance or the clock is unchecked, and one that only reads them is judged", async () => {
  const report = await checkMarked({
    "docs/chance.md":
      fence("js", "Math.floor(Math.random() * 1e9); // => 48213") +
      fence("js", "crypto.randomUUID().slice(0, 8); // => '9b1deb4d'") +
      fence("js", "/*fails*/ ({ id: Math.random(), size: 2 }); // => { id: 0.5, size: 3 }"),
    "docs/clock.md":
      fence("js", "const isToday = (date) => date.toDateString() === new Date().toDateString();") +
      fence("js", "(new Date().getFullYear() - 2014) + ' years ago'; // => 'last spring'") +
      fence("js", "isToday(new Date(2014, 9, 6)); // => true") +
      fence("js", "/*fails*/ new Date(new Date().setFullYear(2014, 9, 6)).getMonth(); // => 8") +
      fence(
        "js",
        "let state = 'cold';",
        "setTimeout(() => (state = 'hot'), 9000);",
        "// after 9 seconds",
        "state; // => 'hot'",
      ),
  });
  assert.deepEqual(reasonsOf(report), [
    "has an output that differs from run to run",
    "has an output that differs from run to run",
    "has an output that changes with the date or the time of day",
    "depends on today's date",
    "seems to show a result after time has passed, which only a comment says",
  ]);
  assert.ok(report.diagnostics.find(({ file }) => file === "docs/clock.md").fix);
});

test("no fix writes what comes from the machine's name or time zone", async () => {
  const { diagnostics } = await project(
    page("os.hostname().at(-1) + os.hostname().length; // => [1]", "new Date(0).getHours(); // => [1]"),
  ).check();
  assert.match(diagnostics[0].help, /changes with the host's name/);
  assert.match(diagnostics[1].help, /changes with the time zone/);
});

test("examples run on the node of PATH, and on ours if that is missing or too old", needs("sh"), async () => {
  const folderWithNode = (version) => {
    const folder = temporaryFolder();
    const script = lines(
      "#!/bin/sh",
      `[ "$1" = --version ] && echo ${version} && exit`,
      `WHOSE=theirs exec "${process.execPath}" "$@"`,
    );
    writeFiles(folder, { node: script });
    chmodSync(join(folder, "node"), 0o755);
    return folder;
  };
  const withoutNode = temporaryFolder();
  symlinkSync("/bin/sh", join(withoutNode, "sh"));
  for (const [PATH, whose] of [
    [[folderWithNode("v22.1.0"), process.env.PATH].join(delimiter), "'theirs'"],
    [[folderWithNode("v16.20.2"), process.env.PATH].join(delimiter), "undefined"],
    [withoutNode, "undefined"],
  ]) {
    const { diagnostics, doctests } = await project(page(`process.env.WHOSE; // => ${whose}`), {
      env: { PATH },
    }).check();
    assert.deepEqual([diagnostics, doctests.passed], [[], 1]);
  }
});

test("standard input is empty for an example and for the programs that it starts", async () => {
  const { doctests } = await checkMarked(
    page(
      "await require('node:stream/consumers').text(process.stdin); // => ''",
      "child_process.execFileSync(process.execPath, ['-p', 'fs.readFileSync(0).length'], { stdio: ['inherit', 'pipe'] }) + ''; // => '0\\n'",
    ),
  );
  assert.equal(doctests.passed, 2);
});

test("a page whose blocks build on each other does not see the state that another page left", async () => {
  const counting = fence("js", "next() // => 1") + fence("js", "next() // => 2");
  const { doctests } = await checkMarked(
    {
      "package.json": '{ "name": "ids", "type": "module", "main": "index.js" }',
      "index.js": "let count = 0;\nexport const next = () => ++count;",
      "docs/a.md": counting,
      "docs/b.md": counting,
    },
    "--jobs",
    "1",
  );
  assert.equal(doctests.passed, 4);
});

test("a stale call runs once, although its module names a date and its result could be read as one", async () => {
  const { diagnostics } = await project({
    "count.mjs": lines(
      "export const epoch = new Date(2000, 0, 1);",
      "let n = 0;",
      "export const next = () => 'id_' + ++n;",
    ),
    "README.md": fence(
      "js",
      'import { next } from "./count.mjs";',
      "next(); // => 'id_7'",
      "next(); // => 'id_2'",
    ),
  }).check();
  assert.deepEqual(
    diagnostics.map(({ line, actual }) => [line, actual]),
    [[3, "'id_1'"]],
  );
});
