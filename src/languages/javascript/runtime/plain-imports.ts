import { isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { readText } from "../../../text/encoding.js";
import { isFile, isRelative } from "../packages.js";
import { isTranspiled } from "./hooks.js";
import { isInstalled } from "./locate.js";

const SPECIFIER =
  /\b(?:from|import)\s{0,20}(?:["']([^"'\n]{1,500})["']|\(\s{0,20}(?:["']([^"'\n]{1,500})["'])?)/g;
const COMMENT_LINE = /^[ \t]*(?:\*|\/\/).*/gm;

const plain = new Set<string>();

/**
 * Whether Node can load a file, and all that it imports, unaided. Finding that out takes a fraction of the time
 * that the hooks would add. In doubt the answer is no.
 */
export function isPlainJavaScript(entry: string): boolean {
  const files = new Set([entry]);
  for (const path of files) {
    if (plain.has(path)) continue;
    if (!/\.[cm]?js$/.test(path) || !isFile(path) || isTranspiled(path)) return false;
    const code = readText(path).replace(COMMENT_LINE, "");
    for (const [, written, specifier = written] of code.matchAll(SPECIFIER)) {
      if (specifier === undefined) return false;
      if (isRelative(specifier)) files.add(resolve(dirname(path), specifier));
      else if (!isBuiltin(specifier) && !isInstalled(specifier, path)) return false;
    }
  }
  for (const path of files) plain.add(path);
  return true;
}
