import type { CodeBlock, Example } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import type { Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { indentOf, isBlank, type Line, linesOf, type Range } from "../../text/text.js";
import { unindented, withoutBlankEnd } from "../transcripts.js";
import { CommandReader } from "./command-reader.js";

export interface ShellExample extends Example {
  indent: string;
  /** From the end of the command to the end of the expected output. */
  region: Range;
  want: string[];
  /** The next command reads `$?`, which is how a terminal shows a status. */
  statusIsRead: boolean;
}

export const PROMPT = /^\$( |$)/;
export const STATUS_LINE = /^\[exit status \d+\]$/;
const CONTINUATION = /^>( |$)/;

interface Command {
  prompt: Line;
  /** The last line of its input. */
  last: Line;
  code: string[];
  output: Line[];
  reader: CommandReader;
  /** Whether its further lines start with `> `, as the first of them decides. */
  prompted?: boolean;
}

/** Takes the line as more input if the shell would. */
function continues(command: Command, line: Line): boolean {
  const { reader } = command;
  if (command.output.length > 0 || !reader.incomplete) return false;
  const hasPrompt = CONTINUATION.test(line.text);
  command.prompted ??= hasPrompt;
  const prompted = hasPrompt && (command.prompted || !reader.needsNoPrompt);
  if (!prompted && !(reader.needsNoPrompt && !command.prompted)) return false;
  const code = prompted ? line.text.slice(2) : line.text;
  reader.read(code);
  command.code.push(code);
  command.last = line;
  return true;
}

function commandsOf(lines: readonly Line[]): Command[] {
  const commands: Command[] = [];
  for (const line of lines) {
    const current = commands.at(-1);
    if (current && continues(current, line)) continue;
    if (PROMPT.test(line.text)) {
      const reader = new CommandReader();
      reader.read(line.text.slice(2));
      commands.push({ prompt: line, last: line, code: [line.text.slice(2)], output: [], reader });
    } else current?.output.push(line);
  }
  return commands;
}

function faultOf(commands: readonly Command[], { text, fence }: CodeBlock): Diagnostic | undefined {
  if (commands.length === 0 && fence) {
    return {
      rule: "empty-doctest",
      severity: "error",
      message: "this doctest has no `$ ` prompt, so nothing in it runs",
      help: "Start each command with `$ `, or remove `doctest` from the fence.",
      ...fence.source.locate(fence.tagRange),
    };
  }
  const unclosed = commands.find(({ reader }) => reader.needsNoPrompt);
  if (!unclosed) return undefined;
  return {
    rule: "doctest-syntax",
    severity: "error",
    message: "this command never ends",
    help: "Close its here-document or add its last line. Start all of its further lines with `> `, or none.",
    ...text.locate(unclosed.prompt),
  };
}

export function splitSession(block: CodeBlock, context: ReadContext): ShellExample[] {
  const { text, options } = block;
  if (!options.words.includes("doctest")) return [];
  const written = linesOf(text.text);
  const indent = indentOf(written.find((line) => PROMPT.test(line.text.trimStart()))?.text ?? "");
  const commands = commandsOf(unindented(written, indent));
  const fault = faultOf(commands, block);
  if (fault && !options.skip) {
    context.report(fault);
    return [];
  }
  return commands.flatMap(({ prompt, last, code, output }, at): ShellExample[] => {
    const shown = withoutBlankEnd(output);
    if (shown.length === 0 && code.every(isBlank)) return [];
    const want = shown.map((line) => line.text.trimEnd());
    const end = (shown.at(-1) ?? last).end;
    const statusIsRead = commands[at + 1]?.code[0]?.includes("$?") === true;
    return [
      {
        role: "test",
        input: code.join("\n"),
        expected: want.join("\n"),
        expectsError: want.some((line) => STATUS_LINE.test(line)),
        allowsError: statusIsRead,
        range: { start: prompt.start + indent.length, end },
        indent,
        region: { start: last.end, end },
        want,
        statusIsRead,
      },
    ];
  });
}
