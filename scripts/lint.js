// Lints all code: Biome for TypeScript, JavaScript, CSS and JSON, Ruff and mypy for Python, ShellCheck for the shell.
// It also checks the direction of the imports in src/.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { parse } from "smol-toml";
import { root, sourceFolder } from "./folders.js";
import { layerFaults } from "./layers.js";

const filesEndingIn = (ending) =>
  ["src", "bench", "scripts", "test", "examples"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => name.endsWith(ending))
      .map((name) => join(folder, name)),
  );

function biome() {
  const args = [join(root, "node_modules/@biomejs/biome/bin/biome"), "check", "--error-on-warnings", "."];
  return spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status === 0;
}

function ruff() {
  const settings = structuredClone(parse(readFileSync(join(root, "ruff.toml"), "utf8")));
  const workspace = new Workspace(settings, PositionEncoding.Utf16);
  const findings = filesEndingIn(".py").flatMap((file) =>
    workspace
      .check(readFileSync(join(root, file), "utf8"))
      .map(({ code, message, start_location: { row } }) => `${file}:${row} ${code} ${message}`),
  );
  for (const finding of findings) console.error(finding);
  return findings.length === 0;
}

/** For a program that npm does not install. */
function ifInstalled(program, args, what) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit" });
  if (error?.code !== "ENOENT") return status === 0;
  console.log(`Skipped: ${what}, since ${program} is not installed`);
  return true;
}

const shellcheck = () =>
  ifInstalled("shellcheck", [".ci/run", ...filesEndingIn(".sh")], "the lint of shell scripts");

const mypy = () => ifInstalled("mypy", ["--no-error-summary"], "the check of Python's types");

function layers() {
  const faults = layerFaults(sourceFolder);
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
}

if ([biome(), layers(), ruff(), mypy(), shellcheck()].includes(false)) process.exit(1);
