// Lints all code: Biome for TypeScript, JavaScript, CSS and JSON, Ruff for Python, ShellCheck for the shell.
// It also checks the direction of the imports in src/.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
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
  const settings = { "target-version": "py38", "line-length": 120, lint: { select: ["E", "F", "W", "B"] } };
  const workspace = new Workspace(settings, PositionEncoding.Utf16);
  const findings = filesEndingIn(".py").flatMap((file) =>
    workspace
      .check(readFileSync(join(root, file), "utf8"))
      .map(({ code, message, start_location: { row } }) => `${file}:${row} ${code} ${message}`),
  );
  for (const finding of findings) console.error(finding);
  return findings.length === 0;
}

function shellcheck() {
  const { status, error } = spawnSync("shellcheck", [".ci/run", ...filesEndingIn(".sh")], {
    cwd: root,
    stdio: "inherit",
  });
  if (error?.code !== "ENOENT") return status === 0;
  console.log("Skipped: the lint of shell scripts, since shellcheck is not installed");
  return true;
}

function layers() {
  const faults = layerFaults(sourceFolder);
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
}

if ([biome(), layers(), ruff(), shellcheck()].includes(false)) process.exit(1);
