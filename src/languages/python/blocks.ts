// What a toolchain may say about a Python block.
import { type CodeBlock, noOptions } from "../../model/example.js";
import { MappedText } from "../../text/mapped-text.js";

/** The `sessionData` of a Python block. The driver takes it from the first block of each scope. */
export interface PythonScope {
  /** Absolute folders that go first on `sys.path`, before the file's module is imported. */
  path?: readonly string[];
  /** The namespace starts empty, as Sphinx's does: it has no `__name__`, and none of a module's globals. */
  bare?: boolean;
}

export interface PythonBlock extends CodeBlock {
  sessionData?: PythonScope;
  /** The flags that its examples start with, in place of `doctest.python_flags`. */
  flags?: readonly string[];
  /** Names of further flags that the project registers. A directive may use them; they change nothing. */
  customFlags?: readonly string[];
  /** The text is one script, and from `outputAt` on what it prints. Without `outputAt` only an error matters. */
  script?: { outputAt?: number; hasOutput?: boolean };
}

/** A page's block of `>>>` examples, unless `rest` says otherwise. */
export const pythonBlock = (text: MappedText, rest: Partial<PythonBlock> = {}): PythonBlock => ({
  language: "python",
  origin: "page",
  options: noOptions(),
  ...rest,
  text,
});

/**
 * A script and the output that it must print, both in one file. With "nothing" it must print nothing, and with
 * "anything" it is set-up code. `rest.fence` is that of the output.
 */
export function scriptBlock(
  code: MappedText,
  output: MappedText | "nothing" | "anything",
  rest: Partial<PythonBlock> = {},
): PythonBlock {
  if (output === "anything") return pythonBlock(code, { ...rest, script: {} });
  if (output === "nothing") return pythonBlock(code, { ...rest, script: { outputAt: code.text.length } });
  const script = { outputAt: code.text.length + 1, hasOutput: true };
  return pythonBlock(MappedText.joined(code, output), { ...rest, script });
}
