import type { Docstring } from "../model/api.js";
import type { Dialect } from "../model/dialect.js";
import type { Diagnostic, Findings, RelatedPlace } from "../text/diagnostics/diagnostic.js";
import { type Fix, fixFromEdits } from "../text/fix.js";
import { type MappedText, Unspellable } from "../text/mapped-text.js";
import type { Range } from "../text/text.js";

/** A text that is parsed as a whole: a Markdown file, or a docstring. */
export interface Passage {
  text: MappedText;
  dialect: Dialect;
  /** The checks of Markdown syntax apply. */
  markdown: boolean;
  docstring?: Docstring;
  /** The line of the page that includes the docstring. */
  includedAt?: Spot;
  findings: Findings;
}

/** A place in a passage. */
export interface Spot extends Range {
  passage: Passage;
}

export type Finding = Pick<Diagnostic, "rule" | "message" | "help" | "related" | "fix" | "notes" | "cause"> &
  Partial<Pick<Diagnostic, "severity">>;

export function placeOf(spot: Spot, message: string): RelatedPlace {
  const { file, line } = spot.passage.text.locate(spot);
  return { file, line, message };
}

/** The spot of a range of `part`, which is a slice of a passage such as a fence's content. */
export const spotIn = (passage: Passage, part: MappedText, { start, end }: Range): Spot => ({
  passage: { ...passage, text: part },
  start,
  end,
});

/** Reports an error, unless the finding says otherwise. In a docstring it names that, and the including page. */
export function report(spot: Spot, finding: Finding): void {
  const { text, docstring, includedAt, findings } = spot.passage;
  const related = [...(finding.related ?? []), ...(includedAt ? [placeOf(includedAt, "included here")] : [])];
  findings.report({
    severity: "error",
    ...finding,
    message: docstring ? `${finding.message}, in the docstring of ${docstring.name}` : finding.message,
    ...text.locate(spot),
    ...(related.length > 0 && { related }),
  });
}

export const UNHEARD: Findings = { report() {}, note() {} };

/** The same findings, but each as a warning. */
export const asWarnings = (findings: Findings): Findings => ({
  note: (remark) => findings.note(remark),
  report: (found) => findings.report({ ...found, severity: "warning" }),
});

/** A finding that only running code could settle. The message says what, and why. */
export const doubt = (message: string, help: string, cause?: string): Finding => ({
  rule: "needs-interpreter",
  severity: "warning",
  message,
  help,
  ...(cause !== undefined && { cause }),
});

export function reportDoubt(spot: Spot, message: string, help: string, cause?: string): void {
  report(spot, doubt(message, help, cause));
}

/** The fix that writes `text` at a spot, where the host allows it. */
export function fixAt({ passage, start, end }: Spot, text: string): { fix?: Fix } {
  try {
    const part = passage.text.slice(start, end);
    return { fix: fixFromEdits(part.file, [part.toFileEdit({ start: 0, end: end - start, text })]) };
  } catch (error) {
    if (error instanceof Unspellable) return {};
    throw error;
  }
}
