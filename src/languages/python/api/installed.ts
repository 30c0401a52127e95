// Packages that are installed beside the project. Their source is read, and no interpreter is started.
import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import { listFolder } from "../../../base/folders.js";
import { LIMITS } from "../../../base/limits.js";
import type { ApiContext } from "../../../model/api.js";
import { SourceFile } from "../../../text/source-file.js";
import { isInside, toPosix } from "../../../text/source-store.js";
import { Module } from "./scopes.js";

const MOST_FILES = 2000;

/** That of the configured interpreter, the project's own, and that of the first Python on the path. */
function environments({ config, env = {}, sources, rootPath }: ApiContext): string[] {
  const root = sources.absolute(rootPath);
  const [command = ""] = [config.doctest.commands.python ?? []].flat();
  const own = [...(/[\\/]/.test(command) ? [dirname(dirname(command))] : []), ".venv", "venv"];
  const programs = (env.PATH ?? env.Path ?? "")
    .split(delimiter)
    .filter(isAbsolute)
    .find((folder) => ["python3", "python", "python.exe"].some((name) => existsSync(join(folder, name))));
  return [...own.map((folder) => resolve(root, folder)), ...(programs ? [dirname(programs), programs] : [])];
}

function packageFolders(context: ApiContext): string[] {
  const { top } = context.sources;
  return (
    environments(context)
      .flatMap((prefix) => [
        ...(listFolder(join(prefix, "lib")) ?? []).map((version) =>
          join(prefix, "lib", version, "site-packages"),
        ),
        join(prefix, "Lib", "site-packages"),
      ])
      .filter(existsSync)
      // A link in the repository must not lead docmend to other files of the machine.
      .filter((folder) => !isInside(top, folder) || isInside(top, realpathSync.native(folder)))
  );
}

/** Those of a package or a single module, relative to `folder`. Links are not followed. */
function filesOf(path: string, folder: string): string[] {
  const stats = lstatSync(join(folder, path), { throwIfNoEntry: false });
  if (stats?.isFile()) return /\.pyi?$/.test(path) && stats.size <= LIMITS.fileBytes ? [path] : [];
  const names = stats?.isDirectory() ? readdirSync(join(folder, path)).sort() : [];
  return names
    .filter((name) => !/^(tests?|__pycache__)$/.test(name))
    .flatMap((name) => filesOf(join(path, name), folder));
}

function modulesIn(folder: string, name: string): Module[] {
  const paths = new Set([name, `${name}.py`].flatMap((path) => filesOf(path, folder)).slice(0, MOST_FILES));
  // A stub speaks only for a module that has no source.
  return [...paths]
    .filter((path) => !(path.endsWith(".pyi") && paths.has(path.slice(0, -1))))
    .map((path) => {
      const file = new SourceFile(`site-packages/${toPosix(path)}`, readFileSync(join(folder, path), "utf8"));
      const stem = toPosix(path).replace(/\.pyi?$/, "");
      return new Module(
        stem.replace(/\/__init__$/, "").replaceAll("/", "."),
        stem.endsWith("/__init__"),
        file,
      );
    });
}

/** Empty if no such package is installed, or if it cannot be read. */
export function installedModules(name: string, context: ApiContext): Module[] {
  for (const folder of /^\w+$/.test(name) ? packageFolders(context) : []) {
    try {
      const modules = modulesIn(folder, name);
      if (modules.length > 0) return modules;
    } catch {
      // The caller says that the docstrings are left out.
    }
  }
  return [];
}
