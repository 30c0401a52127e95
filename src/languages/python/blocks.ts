// What a toolchain may say about a Python block.
import { type CodeBlock, noOptions } from "../../model/example.js";
import { MappedText } from "../../text/mapped-text.js";

/** The `sessionData` of a Python block. The driver takes it from the first block of each scope. */
export interface PythonScope {
  /** Absolute folders that go first on `sys.path`, before the file's module is imported. */
  path?: readonly string[];
  /** Absolute: Sphinx's conf.py, which runs first. */
  conf?: string;
  /** The name that tracebacks give its examples, as in `<doctest NAME[0]>`. Default: that of the docstring or file. */
  testName?: string;
  /** Modules that the tool has imported by the time that it runs the examples. */
  imports?: readonly string[];
  /** The namespace starts empty, as Sphinx's does: it has no `__name__`, and none of a module's globals. */
  bare?: boolean;
  /** It has the page's namespace although it has a name. */
  sharesPage?: boolean;
  /** The tool imports each module with its package, and runs them all in one process. */
  sharesProcess?: boolean;
  /** It has a namespace of its own although it has no name. */
  alone?: boolean;
  /** The file is unchecked unless these are installed. */
  requires?: readonly string[];
  pytest?: PytestHost;
}

/** How to start the project's pytest, which then prepares the examples. Paths are absolute. */
export interface PytestHost {
  /** Whose items stand for the examples: those of pytest's doctest plugin, of Sybil, or of pytest-examples. */
  runs: "doctests" | "sybil" | "examples";
  folder: string;
  args: readonly string[];
  /** The test files that run the examples. */
  tests?: readonly string[];
  /** Its fixtures may define names, so that an unknown name is blamed on pytest where that is not installed. */
  definesNames?: boolean;
}

/** What a tool's comments say of the examples that start on these lines of the file. */
export interface Mark {
  line: number;
  endLine: number;
  /** It holds only for the first of them. */
  once?: boolean;
  /** Why they are skipped, worded as `Example.reason`. */
  skip?: string;
  skipIf?: string;
  /** Modules, or distributions with versions, that must be installed. */
  requires?: readonly string[];
}

export interface PythonBlock extends CodeBlock {
  sessionData?: PythonScope;
  /** The flags that its examples start with, in place of `doctest.python_flags`. */
  flags?: readonly string[];
  /** Names of further flags that the project registers. A directive may use them; they change nothing. */
  customFlags?: readonly string[];
  /** conf.py has flags that only running it can give. The driver adds them to `flags`. */
  addsDefaults?: boolean;
  /** The text is one script, and from `outputAt` on what it prints. Without `outputAt` only an error matters. */
  script?: { outputAt?: number; hasOutput?: boolean; clearsNames?: boolean; future?: readonly string[] };
  /** The text is one script with the output of each `print` below it, as pytest-examples writes it. */
  prints?: { lineLength: number; fenceLine: number };
  /** An expression. Where it is true in the scope's namespace, an example is unchecked. */
  skipIf?: string;
  marks?: readonly Mark[];
  /** For FLOAT_CMP. */
  tolerance?: { relative: number; absolute: number };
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
