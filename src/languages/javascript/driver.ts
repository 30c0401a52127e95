// How docmend starts the driver in runtime/, and what it tells it of the project.
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { programPath } from "../../base/installation.js";
import type { Outcome } from "../../model/example.js";
import type { Cause, Driver, DriverContext } from "../../model/language.js";
import type { SessionRequest } from "../../model/protocol.js";
import { compileRequest } from "./compile.js";
import { foldersUpFrom, isFile, readPackage } from "./packages.js";
import { readmeImports } from "./readme-imports.js";
import type { Binding, DriverSettings, Observation } from "./steps.js";
import { Workspaces } from "./workspace.js";

const OLDEST_NODE = [20, 6] as const;

/** The `node` on PATH. Ours stands in if there is none, or if that one is too old for the driver. */
function nodeOnPath({ env, root }: DriverContext): string {
  const [, folders = ""] = Object.entries(env).find(([name]) => name.toUpperCase() === "PATH") ?? [];
  const name = process.platform === "win32" ? "node.exe" : "node";
  for (const path of folders.split(delimiter).map((folder) => join(folder, name))) {
    if (!isAbsolute(path) || !isFile(path)) continue;
    if (realpathSync(path) === process.execPath) break;
    const { stdout } = spawnSync(path, ["--version"], { cwd: root, env, encoding: "utf8", timeout: 30_000 });
    const [, major, minor] = /^v(\d+)\.(\d+)/m.exec(stdout ?? "") ?? [];
    // A version manager's stand-in fails where it has no version to give.
    if (major === undefined) continue;
    if ((Number(major) - OLDEST_NODE[0] || Number(minor) - OLDEST_NODE[1]) < 0) break;
    return path;
  }
  return process.execPath;
}

let transpiled: string | undefined;

function transpiledFolder(): string {
  if (transpiled !== undefined) return transpiled;
  const folder = join(tmpdir(), `docmend-transpiled-${randomUUID()}`);
  process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  transpiled = folder;
  return folder;
}

/** What one run finds out once, for all of its requests. */
class ProjectFacts {
  readonly node: string;
  readonly #workspaces = new Workspaces();
  readonly #readmes = new Map<string, Binding[]>();

  constructor(context: DriverContext) {
    this.node = nodeOnPath({ ...context, env: context.variation?.originalEnv ?? context.env });
  }

  encode(request: SessionRequest): string {
    const folder = dirname(request.file);
    const facts = { workspace: this.#workspaces.around(folder), readme: this.#readmeFor(folder) };
    return `${JSON.stringify({ ...compileRequest(request), ...facts })}\n`;
  }

  /** The README of the nearest package comes first. */
  #readmeFor(folder: string): Binding[] {
    let bindings = this.#readmes.get(folder);
    if (!bindings) {
      const [, above] = foldersUpFrom(folder);
      const owner = readPackage(folder);
      const names = [
        String(owner?.manifest.name),
        ...Object.keys(this.#workspaces.around(folder)?.members ?? {}),
      ];
      bindings = [...(owner ? readmeImports(folder, names) : []), ...(above ? this.#readmeFor(above) : [])];
      this.#readmes.set(folder, bindings);
    }
    return bindings;
  }
}

const factsByRun = new WeakMap<DriverContext["config"], ProjectFacts>();

export function nodeDriver(context: DriverContext): Driver {
  const facts = factsByRun.get(context.config) ?? new ProjectFacts(context);
  factsByRun.set(context.config, facts);
  const { clockOffsetSeconds, hostName, userName, originalEnv = context.env } = context.variation ?? {};
  const variation = { clockOffsetSeconds, hostName, userName };
  const otherZone = context.env.TZ === originalEnv.TZ ? undefined : context.env.TZ;
  const settings: DriverSettings = { transpiled: transpiledFolder(), variation };
  return {
    commands: [facts.node],
    args: [programPath("node-driver"), JSON.stringify(settings)],
    // A date must print the same on a laptop and in CI.
    env: { TZ: otherZone ?? "UTC" },
    reusable: true,
    keepsState: true,
    knowsScopes: true,
    guards: true,
    shiftsClock: true,
    encode: (request) => facts.encode(request),
    install: "Node.js 20.19 or later",
  };
}

export const causeOf = ({ data }: Outcome): Cause | undefined => (data as Observation | undefined)?.cause;
