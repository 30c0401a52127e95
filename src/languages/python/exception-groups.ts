// The traceback of an exception group, which Python draws as a tree and doctest does not recognise.
import { printedLines } from "../transcripts.js";
import { type ErrorTree, GROUP_HEADER } from "./example.js";

function drawn({ message, members }: ErrorTree, indent: string): string[] {
  const rule = "-".repeat(16);
  const inner = members.flatMap((member, at) => [
    `${indent}${at === 0 ? "+-" : "  "}+${rule} ${at + 1} ${rule}`,
    ...drawn(member, `${indent}  `),
  ]);
  const isClosed = members.length === 0 || members.at(-1)?.members.length;
  return [
    ...printedLines(message).map((line) => `${indent}| ${line}`.trimEnd()),
    ...inner,
    ...(isClosed ? [] : [`${indent}  +${"-".repeat(36)}`]),
  ];
}

/** As Python prints it, without the frames. */
export const groupLines = (group: ErrorTree): string[] => [GROUP_HEADER, "  |   ...", ...drawn(group, "  ")];

/** The errors that such a traceback names, with their notes. */
export const messagesIn = (lines: readonly string[]): string =>
  lines
    .flatMap((line) => /^\s*\| (?!\.\.\.$|(?:Exception Group )?Traceback \()(\S.*)/.exec(line)?.[1] ?? [])
    .join("\n");
