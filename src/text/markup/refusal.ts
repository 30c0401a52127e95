import type { Root } from "mdast";
import type { Findings } from "../diagnostics/diagnostic.js";
import type { MappedText } from "../mapped-text.js";

/** Which limit a text is past, and where. */
export interface Refusal {
  message: string;
  offset: number;
}

declare module "mdast" {
  interface RootData {
    /** The text is past a limit, so the tree is empty. */
    refusal?: Refusal;
  }
}

export const refusedTree = (message: string, offset: number): Root => ({
  type: "root",
  children: [],
  data: { refusal: { message, offset } },
});

/** Reports a tree that is empty because its text is past a limit. */
export function reportRefusal({ data }: Root, text: MappedText, findings: Findings): void {
  if (!data?.refusal) return;
  const { message, offset } = data.refusal;
  const help = "Nothing of this text was read. Split or flatten it, or add the file to `exclude`.";
  findings.report({
    rule: "limit",
    severity: "error",
    message,
    help,
    ...text.locate({ start: offset, end: offset + 1 }),
  });
}
