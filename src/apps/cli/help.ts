import { columns } from "./columns.js";
import type { Flag } from "./command.js";
import { COMMANDS, SHARED_FLAGS } from "./commands.js";

const flagRows = (flags: Record<string, Flag>): [string, string][] =>
  Object.entries(flags).map(([name, { value, help }]) => [`--${name} ${value ?? ""}`, help]);

export function helpText(name: string | undefined): string {
  const command = name === undefined ? undefined : COMMANDS[name];
  const flags = columns([
    ...flagRows({ ...command?.flags, ...SHARED_FLAGS }),
    ["-h, --help", "Show this help"],
    ["-V, --version", "Show the version"],
  ]);
  const status = "Exit status: 0 no errors, 1 errors, 2 bad usage or configuration.\n";
  if (command)
    return `${command.summary}.\n\nUsage: docmend ${name} [OPTIONS] ${command.operands ?? ""}\n\nOptions:\n${flags}\n${status}`;
  const commands = columns(
    Object.entries(COMMANDS).map(([each, { operands, summary }]) => [`${each} ${operands ?? ""}`, summary]),
  );
  return `Checks a project's docs, mends stale doctests, and builds its site.\n\nUsage: docmend COMMAND [OPTIONS]\n\nCommands:\n${commands}\nOptions:\n${flags}\n${status}`;
}
