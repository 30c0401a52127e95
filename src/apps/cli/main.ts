import type { Environment } from "../../base/environment.js";
import { VERSION } from "../../base/installation.js";
import { formatOf, readArguments, sharedOptions } from "./arguments.js";
import { helpText } from "./help.js";
import { Terminal } from "./terminal.js";

async function dispatch(
  args: readonly string[],
  cwd: string,
  env: Environment,
  terminal: Terminal,
): Promise<number> {
  const { name, command, flags, operands } = readArguments(args);
  if (flags.version || flags.help) {
    terminal.write(flags.version ? `docmend ${VERSION}\n` : helpText(name));
    return 0;
  }
  if (!command) {
    terminal.write(helpText(undefined), process.stderr);
    return 2;
  }
  terminal.format = formatOf(flags);
  terminal.verbose = flags.verbose === true;
  const options = { ...sharedOptions(flags, cwd), env, onProgress: terminal.progress.bind(terminal) };
  return (await command.load())({ options, flags, operands, cwd, env, terminal });
}

/** Runs the command line, and resolves to its exit status. */
export async function main(args: readonly string[], cwd: string, env: Environment): Promise<number> {
  const terminal = new Terminal(env);
  try {
    return await dispatch(args, cwd, env, terminal);
  } catch (error) {
    return terminal.showFailure(error);
  }
}
