// `npm test`: lints all code, type-checks and compiles src/, then runs the tests (all, or the files named).
// `npm run test:quick` leaves out the lint, and runs only the tests below.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { compile, typecheck } from "./compile.js";
import { root } from "./folders.js";

/** Together these take under a minute. */
const QUICK = [
  "test/cli/",
  "test/compatibility/names",
  "test/config/",
  "test/doctest/least-change",
  "test/markdown/syntax",
  "test/package/layers",
  "test/plugins/seams",
  "test/report/",
  "test/source/mapped-text",
];

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

// A version manager's shim can take ten times as long to start as the Python behind it.
const python = spawnSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" });
if (python.status === 0 && process.env.PATH?.includes("shims"))
  process.env.PATH = dirname(python.stdout.trim()) + delimiter + process.env.PATH;

const isQuick = process.argv.includes("--quick");
const named = process.argv.slice(2).filter((each) => each !== "--quick");
const all = readdirSync(join(root, "test"), { recursive: true })
  .filter((name) => name.endsWith(".test.js"))
  .map((name) => `test/${name.replaceAll("\\", "/")}`)
  .filter((path) => !isQuick || QUICK.some((start) => path.startsWith(start)))
  .sort();

if (!isQuick) node("scripts/lint.js");
typecheck();
await compile();
node("--test", "--test-concurrency=2", "--test-reporter=spec", ...(named.length > 0 ? named : all));
