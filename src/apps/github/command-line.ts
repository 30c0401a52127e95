// Spells docmend's commands for a reader who has not installed it.
import { shellQuoted } from "../../base/words.js";

export interface CommandLine {
  /** What starts docmend, such as `npx github:acme/docmend#v1`. */
  program: string;
  /** The project's folder in the repository; `.` for its top. */
  root: string;
  /** Undefined for the default file. */
  config: string | undefined;
}

export const shellWord = (word: string): string =>
  /^[\w./-][\w./:+#@-]*$/.test(word) ? word : shellQuoted(word);

/** A command to run at the top of the repository. */
export function commandOf(
  { program, root, config }: CommandLine,
  name: string,
  files: string[] = [],
): string {
  const flags = [...(root === "." ? [] : ["--root", root]), ...(config ? ["--config", config] : [])];
  const operands = files.map((path) => (path.startsWith("-") ? `./${path}` : path));
  return [program, name, ...[...flags, ...operands].map(shellWord)].join(" ");
}

/** The same advice, with each command in it spelled in full. */
export const withCommands = (advice: string, commandLine: CommandLine): string =>
  advice.replace(/(?<=`)docmend (baseline|build|check|deploy|explain|fix|init)\b/g, (_, name: string) =>
    commandOf(commandLine, name),
  );
