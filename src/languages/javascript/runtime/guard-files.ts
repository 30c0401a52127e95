import fs from "node:fs";
import { devNull } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { intercept, precede } from "./intercept.js";

/** The functions that change files, by the arguments that name what they change. */
const CHANGES: [names: string, positions: number[]][] = [
  ["appendFile chmod chown lchmod lchown lutimes mkdir mkdtemp mkdtempDisposable", [0]],
  ["rm rmdir truncate unlink utimes writeFile createWriteStream", [0]],
  ["copyFile cp symlink", [1]],
  ["link rename", [0, 1]],
];
const STREAMS = [devNull, "/dev/stdout", "/dev/stderr"];
const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND } = fs.constants;
const { readlinkSync } = fs;
const realpath = fs.realpathSync.native;
const MOST_LINKS = 40;

/** Where a write to this path would land, through any links, whether or not the file exists yet. */
function destinationOf(path: string, links = 0): string {
  try {
    return realpath(path);
  } catch {
    if (dirname(path) === path || links > MOST_LINKS) return path;
  }
  const folder = destinationOf(dirname(path), links);
  try {
    return destinationOf(resolve(folder, readlinkSync(path)), links + 1);
  } catch {
    return join(folder, basename(path));
  }
}

export const isInside = (folder: string, path: string): boolean =>
  `${destinationOf(resolve(path))}${sep}`.startsWith(`${destinationOf(folder)}${sep}`);

/** Undefined for a descriptor, which was checked when it was opened. */
function pathOf(file: unknown): string | undefined {
  if (file instanceof Uint8Array) return Buffer.from(file).toString();
  if (file instanceof URL) return file.protocol === "file:" ? fileURLToPath(file) : undefined;
  return typeof file === "string" ? file : undefined;
}

const opensToWrite = (flags: unknown): boolean =>
  typeof flags === "number"
    ? (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC | O_APPEND)) !== 0
    : typeof flags === "string" && /[wa+]/.test(flags);

/** Calls `check` with each path that is about to be changed. */
export function guardFiles(check: (path: string) => void): void {
  const guard = (name: string, changed: (args: unknown[]) => unknown[]): void => {
    const before = (args: unknown[]): void => {
      for (const path of changed(args).map(pathOf))
        if (path !== undefined && !STREAMS.includes(path)) check(path);
    };
    precede(fs, [name, `${name}Sync`], before);
    intercept(fs.promises, name, (args, proceed) => {
      try {
        before(args);
      } catch (error) {
        return Promise.reject(error);
      }
      return proceed();
    });
  };
  for (const [names, positions] of CHANGES)
    for (const name of names.split(" ")) guard(name, (args) => positions.map((at) => args[at]));
  guard("open", ([path, flags]) => (opensToWrite(flags) ? [path] : []));
  guard("readFile", ([path, options]) => (opensToWrite(Object(options).flag) ? [path] : []));
}
