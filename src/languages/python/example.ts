import type { Example, Outcome } from "../../model/example.js";
import type { Cause } from "../../model/language.js";
import type { Range } from "../../text/text.js";

export interface PythonExample extends Example {
  /** Default: an input at a prompt, with its output below it. */
  form?: "script" | "print";
  data?: Record<string, unknown>;
  flags: ReadonlySet<string>;
  /** The prompt's indentation, as written. */
  indent: string;
  /** From the end of the input's last line to the end of the expected output. */
  region: Range;
  /** The expected lines without indentation; `written` keeps their tabs. */
  want: string[];
  written: string[];
  /** In a page's block that no tool runs: the lines from the blank one that ends `want` up to the next prompt. */
  below?: string[];
  /** Where a traceback is expected: the index in `want` of the line that names the error. */
  errorAt?: number;
  /** The `#>` comment stands below an expression, and not below a `print`. */
  isValue?: boolean;
  /** A tool of the project runs it, and would fail whatever kept it from running. */
  isRunByTool?: boolean;
  /** For a script without its outputs: where each of its lines is in the block's text. */
  lines?: Range[];
}

/** An exception, and those that it groups. */
export interface ErrorTree {
  message: string;
  members: ErrorTree[];
}

/** What the driver adds to an outcome. */
export interface Details {
  cause?:
    | { kind: "unknown-name" | "lost-name" | "missing-dependency"; name: string; isOwn?: boolean }
    | Unjudged
    | null;
  group?: ErrorTree;
  /** Why a condition left it out. The examples after it are judged as usual. */
  skipped?: string;
  /** For an example that no tool runs and that wrote to standard error: all that a terminal would show. */
  withStderr?: string;
  /** For the `\N{…}` escapes of the stated output, by name. */
  characters?: Record<string, string>;
  /** A thread or a task that its scope started is still running. */
  pending?: boolean;
  /** The output came from the value of an expression. */
  showedValue?: boolean;
  /** The driver lets the output pass: by the project's own checker, or as the same literal. */
  accepted?: boolean;
  /** The line of a script at which its error arose. */
  line?: number | null;
  /**
   * For each call of one `print`. `long` is the form for an output that does not fit on a line, and `str` is a value
   * as `print` would show it.
   */
  printed?: { text: string; long?: string; str?: string }[];
}
type Unjudged = Extract<Cause, { kind: "unchecked" }>;

export const detailsOf = ({ data }: Outcome): Details => (data ?? {}) as Details;

export const GROUP_HEADER = "  + Exception Group Traceback (most recent call last):";
export const isGroupTraceback = (lines: readonly string[]): boolean =>
  lines[0]?.trim() === GROUP_HEADER.trim();

const TRACEBACK = /^Traceback \((?:most recent call last|innermost last)\):\s*$/;

/** The part of an example that its expected lines decide. */
export function expecting(
  want: string[],
): Pick<PythonExample, "want" | "expected" | "expectsError" | "errorAt" | "data"> {
  const errorAt = TRACEBACK.test(want[0] ?? "")
    ? want.findIndex((line, at) => at > 0 && /^[\p{L}\p{N}_]/u.test(line))
    : -1;
  const expectsError = errorAt > 0 || isGroupTraceback(want);
  return {
    want,
    expected: want.join("\n"),
    expectsError,
    data: { expectsError },
    ...(errorAt > 0 && { errorAt }),
  };
}
