import type { Example } from "../../model/example.js";
import type { Range } from "../../text/text.js";

export interface PythonExample extends Example {
  /** Default: an input at a prompt, with its output below it. */
  form?: "script";
  flags: ReadonlySet<string>;
  /** The prompt's indentation, as written. */
  indent: string;
  /** From the end of the input's last line to the end of the expected output. */
  region: Range;
  /** The expected lines without indentation; `written` keeps their tabs. */
  want: string[];
  written: string[];
  /** Where a traceback is expected: the index in `want` of the line that names the error. */
  errorAt?: number;
}

const TRACEBACK = /^Traceback \((?:most recent call last|innermost last)\):\s*$/;

/** The part of an example that its expected lines decide. */
export function expecting(
  want: string[],
): Pick<PythonExample, "want" | "expected" | "expectsError" | "errorAt" | "data"> {
  const errorAt = TRACEBACK.test(want[0] ?? "")
    ? want.findIndex((line, at) => at > 0 && /^[\p{L}\p{N}_]/u.test(line))
    : -1;
  const expectsError = errorAt > 0;
  return {
    want,
    expected: want.join("\n"),
    expectsError,
    data: { expectsError },
    ...(expectsError && { errorAt }),
  };
}
