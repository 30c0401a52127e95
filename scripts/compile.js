// Writes build/: the JavaScript that the tests run and that ncc bundles. Types are checked by `npm run typecheck`.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { writeBrowserAssets } from "./browser-assets.js";
import { buildFolder, root, sourceFolder } from "./folders.js";
import { writeGrammarTable } from "./grammar-table.js";
import { writeLaunchers } from "./launchers.js";

/** Files that ship beside the bundle as they are: drivers in other languages, styles, templates. */
export function copyAssets(target) {
  for (const entry of readdirSync(sourceFolder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (!entry.isFile() || /\.(ts|pyc)$|[\\/]client[\\/]/.test(path.slice(sourceFolder.length))) continue;
    cpSync(path, join(target, "assets", path.slice(sourceFolder.length)));
  }
}

export function typescript(...args) {
  const compiler = join(root, "node_modules/typescript/bin/tsc");
  const { status } = spawnSync(process.execPath, [compiler, ...args], { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

export function typecheck() {
  typescript("--noEmit", "--incremental", "--tsBuildInfoFile", ".docmend/types.json");
  typescript("--project", "tsconfig.client.json");
}

function transpile() {
  const entryPoints = readdirSync(sourceFolder, { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
    .map((name) => join(sourceFolder, name));
  return build({ entryPoints, outdir: buildFolder, format: "esm", target: "es2023", logLevel: "warning" });
}

async function writeDefaults(target) {
  const { configSchema } = await import(pathToFileURL(join(target, "model/config/schema.js")));
  mkdirSync(join(target, "assets/config"), { recursive: true });
  writeFileSync(join(target, "assets/config/defaults.json"), JSON.stringify(configSchema.parse({})));
}

export async function compile() {
  rmSync(buildFolder, { recursive: true, force: true });
  await transpile();
  copyAssets(buildFolder);
  writeGrammarTable(buildFolder);
  await writeDefaults(buildFolder);
  await writeBrowserAssets(buildFolder);
  writeLaunchers(buildFolder, "./bundle.js");
}

if (process.argv[1] === import.meta.filename) await (process.argv[2] === "--types" ? typecheck() : compile());
