// Temporary projects, and the command line run on them as a user would run it.
import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const repository = join(import.meta.dirname, "../..");

/** What the compiler made of src/ as it stands. DOCMEND_UNDER_TEST=dist tests the committed bundle instead. */
export const underTest = resolve(repository, process.env.DOCMEND_UNDER_TEST ?? "build");

const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), "docmend-test-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
// A stray package.json above this folder would decide what kind of module each script in it is.
writeFileSync(join(scratch, "package.json"), "{}");

export const temporaryFolder = () => mkdtempSync(join(scratch, "p-"));

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Runs a program to its end without blocking, so that servers in this process can answer it. */
export function run(command, args, options = {}) {
  return new Promise((finish, reject) => {
    const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (chunk) => {
        output[name] += chunk;
      });
    }
    child.on("error", reject).on("close", (status, signal) => finish({ status, signal, ...output }));
  });
}

/** `test("…", needs("gap"), …)` reports the test as skipped, by name, where a program is absent. */
export function needs(...programs) {
  const finder = process.platform === "win32" ? "where" : "which";
  const missing = programs.filter((program) => spawnSync(finder, [program]).status !== 0);
  return missing.length > 0 ? { skip: `${missing.join(", ")} is not installed` } : {};
}

// Node reads these certificates at every start, which doubles the time of a short run.
const { NODE_EXTRA_CA_CERTS: _certificates, ...offline } = process.env;

/** A new project with these files. */
export function project(files = {}, { env = {} } = {}) {
  const root = temporaryFolder();
  writeFiles(root, files);
  const docmend = (...args) =>
    run(process.execPath, [join(underTest, "cli.js"), ...args], {
      cwd: root,
      env: { ...offline, ...env },
    });
  const json = async (...args) => {
    const { status, stdout, stderr } = await docmend(...args, "--format", "json");
    if (!stdout.startsWith("{"))
      throw new Error(`docmend ${args.join(" ")} gave no report (status ${status}):\n${stdout}${stderr}`);
    return { status, ...JSON.parse(stdout) };
  };
  return {
    root,
    docmend,
    check: (...args) => json("check", ...args),
    fix: (...args) => json("fix", ...args),
    build: (...args) => json("build", ...args),
    write: (more) => writeFiles(root, more),
    read: (path) => readFileSync(join(root, path), "utf8"),
    bytes: (path) => readFileSync(join(root, path)),
  };
}

/** `file:line:column rule` for each finding. */
export const places = ({ diagnostics }) =>
  diagnostics.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`);

/** Joins lines, each with a newline. */
export const lines = (...each) => each.map((line) => `${line}\n`).join("");

/** A fenced block and the blank line after it. */
export const fence = (info, ...body) => lines(`\`\`\`${info}`, ...body, "```", "");
