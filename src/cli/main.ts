import { messageOf, UsageError, UserError } from "../diagnostics/errors.js";
import type { Environment } from "../doctest/environment.js";
import { VERSION } from "../installation.js";
import { printable } from "../report/style.js";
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
  const options = { ...sharedOptions(flags, cwd), env, onProgress: terminal.progress.bind(terminal) };
  return (await command.load())({ options, flags, operands, cwd, env, terminal });
}

async function showFailure(error: unknown, env: Environment, terminal: Terminal): Promise<number> {
  const style = terminal.styleOf(process.stderr);
  const diagnostics = error instanceof UsageError ? [...error.diagnostics] : [];
  const sources = new Map((error instanceof UsageError ? error.files : []).map((file) => [file.path, file]));
  if (diagnostics.length > 0) {
    const { renderDiagnostic } = await import("../report/terminal.js");
    for (const diagnostic of diagnostics)
      terminal.write(`${renderDiagnostic(diagnostic, sources, style)}\n`, process.stderr);
    const report = {
      version: 1 as const,
      doctests: { passed: 0, failed: 0, skipped: 0 },
      diagnostics,
      notes: [],
    };
    if (terminal.format !== "text") await terminal.show({ report, sources });
  }
  const help =
    error instanceof UserError
      ? error.help
      : "This is a fault in docmend or a plugin. Run again with DOCMEND_TRACE=1, and report what it prints.";
  const message = env.DOCMEND_TRACE && error instanceof Error ? String(error.stack) : messageOf(error);
  terminal.write(
    `${style.red("error")}: ${printable(message)}\n${style.cyan("help")}: ${printable(help)}\n`,
    process.stderr,
  );
  return error instanceof UsageError ? 2 : 1;
}

/** Runs the command line, and resolves to its exit status. */
export async function main(args: readonly string[], cwd: string, env: Environment): Promise<number> {
  const terminal = new Terminal(env);
  try {
    return await dispatch(args, cwd, env, terminal);
  } catch (error) {
    return showFailure(error, env, terminal);
  }
}
