import { resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Options } from "../../model/options.js";
import { parseShard } from "../../model/shard.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { FORMATS } from "../report/formats.js";
import type { Command, Flag, Invocation } from "./command.js";
import { textFlag } from "./command.js";
import { COMMANDS, SHARED_FLAGS } from "./commands.js";

export interface Arguments extends Pick<Invocation, "flags" | "operands"> {
  name: string | undefined;
  command: Command | undefined;
}

const SEE_HELP = "Run `docmend --help` for the usage.";

export function readArguments(args: readonly string[]): Arguments {
  const every: Record<string, Flag> = Object.assign(
    {},
    SHARED_FLAGS,
    ...Object.values(COMMANDS).map(({ flags }) => flags),
  );
  const typed = Object.entries(every).map(([name, { value }]) => [
    name,
    { type: value ? "string" : "boolean" },
  ]);
  const options = {
    ...Object.fromEntries(typed),
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "V" },
  };
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
  });
  const flags = values as Invocation["flags"];
  const [name, ...operands] = positionals[0] === "help" ? positionals.slice(1) : positionals;
  const command = name !== undefined && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (name !== undefined && !command)
    throw new UsageError(`unknown command "${name}"`, suggest(name, Object.keys(COMMANDS), SEE_HELP));

  const allowed = new Map(Object.entries({ ...SHARED_FLAGS, ...command?.flags }));
  for (const token of tokens) {
    if (token.kind !== "option" || token.name === "help" || token.name === "version") continue;
    const flag = allowed.get(token.name);
    const known = Array.from(allowed.keys(), (each) => `--${each}`);
    if (!flag)
      throw new UsageError(
        `${name ?? "docmend"} has no option ${token.rawName}`,
        suggest(token.rawName, known, SEE_HELP),
      );
    const missing = !token.value || (!token.inlineValue && token.value.startsWith("--"));
    if (flag.value && missing)
      throw new UsageError(`${token.rawName} needs a value`, `Write ${token.rawName} ${flag.value}.`);
    if (!flag.value && token.value !== undefined)
      throw new UsageError(`${token.rawName} takes no value`, SEE_HELP);
  }
  if (operands.length > 0 && !command?.operands)
    throw new UsageError(
      `${name} takes no operands, but got "${operands[0]}"`,
      "To choose the project, pass --root DIR.",
    );
  return { name, command, operands, flags: positionals[0] === "help" ? { help: true } : flags };
}

export function formatOf(flags: Invocation["flags"]): string {
  const format = textFlag(flags, "format") ?? "text";
  if (Object.hasOwn(FORMATS, format)) return format;
  const known = Object.keys(FORMATS);
  throw new UsageError(
    `--format must be one of ${known.join(", ")}, but is "${format}"`,
    suggest(format, known, SEE_HELP),
  );
}

export function sharedOptions(flags: Invocation["flags"], cwd: string): Options {
  const [root = ".", config, jobs, shard] = ["root", "config", "jobs", "shard"].map((name) =>
    textFlag(flags, name),
  );
  if (jobs !== undefined && !/^[1-9]\d*$/.test(jobs))
    throw new UsageError(
      `--jobs must be a positive whole number, but is "${jobs}"`,
      "Write, for example, --jobs 4.",
    );
  return {
    root: resolve(cwd, root),
    config,
    doctest: !flags["no-doctest"],
    offline: Boolean(flags.offline),
    cache: !flags["no-cache"],
    baseline: !flags["no-baseline"],
    jobs: jobs === undefined ? undefined : Number(jobs),
    shard: shard === undefined ? undefined : parseShard(shard, "--shard"),
  };
}
