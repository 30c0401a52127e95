import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Environment } from "../../base/environment.js";
import type { Options } from "../../model/options.js";
import type { Terminal } from "./terminal.js";

export interface Flag {
  /** The name of its value in the help; a flag without one is a switch. */
  value?: string;
  help: string;
}

export interface Invocation {
  /** From the flags that all commands share. */
  options: Options;
  flags: Readonly<Record<string, string | boolean | undefined>>;
  operands: string[];
  cwd: string;
  env: Environment;
  terminal: Terminal;
}

/** Resolves to the exit status. */
export type Run = (invocation: Invocation) => Promise<number>;

export interface Command {
  summary: string;
  /** For the help, such as `[FILE…]`. A command without it takes none. */
  operands?: string;
  flags?: Record<string, Flag>;
  load(): Promise<Run>;
}

export const textFlag = (flags: Invocation["flags"], name: string): string | undefined => {
  const value = flags[name];
  return typeof value === "string" ? value : undefined;
};

/** A shell completes names from the working folder; others are taken from the root. */
export const operandFiles = ({ operands, cwd }: Invocation): string[] =>
  operands.map((name) => (existsSync(resolve(cwd, name)) ? resolve(cwd, name) : name));
