// Which program runs a language's examples.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import type { Config } from "../model/config/schema.js";
import type { Driver } from "../model/language.js";

const VERSION = /\d+\.\d+\.\d+/;
const VERSION_MILLISECONDS = 10_000;

/** The commands to try, in order, each as it was written. */
export function candidatesFor(language: string, driver: Driver, config: Config): string[][] {
  const configured = config.doctest.commands[language];
  return configured === undefined ? driver.commands.map((name) => [name]) : [[configured].flat()];
}

export const programAt = (root: string, program: string): string =>
  /[\\/]/.test(program) ? resolve(root, program) : program;

export const mayHoldVersion = (text: string): boolean => VERSION.test(text);

/** What the first command that starts says to `--version`. */
export function versionOf(
  candidates: readonly string[][],
  { root, env }: { root: string; env: Record<string, string> },
): string | undefined {
  for (const [program = "", ...args] of candidates) {
    const { stdout, error } = spawnSync(programAt(root, program), [...args, "--version"], {
      cwd: root,
      env,
      input: "",
      encoding: "utf8",
      timeout: VERSION_MILLISECONDS,
    });
    if (!error) return VERSION.exec(stdout)?.[0];
  }
  return undefined;
}
