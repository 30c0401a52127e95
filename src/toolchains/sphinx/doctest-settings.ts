// What conf.py says of how sphinx.ext.doctest runs examples.
import { dirname, resolve } from "node:path";
import type { ToolContext } from "../../model/toolchain.js";
import { isText } from "./conf/values.js";
import { type SphinxSite, textsIn } from "./site.js";

export interface DoctestSettings {
  flags: readonly string[];
  /** Only running conf.py can give the default flags. */
  addsDefaults: boolean;
  customFlags: readonly string[];
  /** Absolute. */
  conf: string;
  /** The examples may need more of conf.py than its text tells. */
  mustRun: boolean;
  /** Python code that runs before and after each group. */
  setup: string[];
  cleanup: string[];
  /** Absolute. */
  path: readonly string[];
  /** The group of plain doctest blocks; "" if they do not run. */
  blockGroup: string;
}

const DEFAULT_FLAGS = ["ELLIPSIS", "IGNORE_EXCEPTION_DETAIL", "DONT_ACCEPT_TRUE_FOR_1"];
const USED_SETTINGS = [
  "doctest_global_setup",
  "doctest_global_cleanup",
  "doctest_default_flags",
  "doctest_path",
  "sys.path",
];

export function doctestSettings({ conf, script }: SphinxSite, { sources }: ToolContext): DoctestSettings {
  const { names } = script;
  const folder = dirname(sources.absolute(conf));
  const isComputed = (name: string): boolean =>
    names.has(name) && [names.get(name)].flat().includes(undefined);
  const code = (name: string): string[] =>
    isComputed(name) ? [`exec(__import__("docmend_conf").${name}, globals())`] : textsIn(names.get(name));
  const flags = names.get("doctest_default_flags");
  const registered = Array.from(
    sources.get(conf)?.text.matchAll(/register_optionflag\(\s*["'](\w+)/g) ?? [],
    ([, name = ""]) => name,
  );
  const group = names.get("doctest_test_doctest_blocks");
  return {
    flags: flags instanceof Set ? [...flags] : flags === 0 ? [] : DEFAULT_FLAGS,
    addsDefaults: isComputed("doctest_default_flags"),
    customFlags: registered,
    conf: sources.absolute(conf),
    mustRun: script.preparesProcess || USED_SETTINGS.some(isComputed),
    setup: code("doctest_global_setup"),
    cleanup: code("doctest_global_cleanup"),
    path: [...textsIn(names.get("doctest_path")), ...textsIn(names.get("sys.path"))].map((path) =>
      resolve(folder, path),
    ),
    blockGroup: isText(group) ? group : group === null || group === false ? "" : "default",
  };
}
