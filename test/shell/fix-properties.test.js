import { test } from "node:test";
import { COMMON_FRAGMENTS, fenceHosts, fixCases } from "../support/fix-cases.js";
import { needs } from "../support/project.js";

const octal = (text) =>
  Array.from(Buffer.from(text), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");

test(
  "for any output, host and line ending, the check passes after a fix and no other byte moved",
  needs("bash"),
  () =>
    fixCases({
      hosts: fenceHosts("console doctest"),
      fragments: [...COMMON_FRAGMENTS, "> ", "\x01", "EOF", "[exit status 1]"],
      printing: (text) => `$ printf '${octal(text)}'`,
      control: ["$ echo 1", "1"],
      // What docs/shell.md says cannot be written.
      mayBeDeclined: ({ output }) => output.some((line) => /^\$( |\s*$)/.test(line) || line.includes("\x01")),
    }),
);
