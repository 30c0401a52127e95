import { ADMONITION_KINDS, ALERT_KINDS } from "../../model/admonition-kinds.js";
import type { Admonition } from "../../model/nodes.js";
import { isOneSlip, nearest } from "../../text/diagnostics/nearest.js";
import { fixAt, report, type Spot } from "../passage.js";

const HEADER = /(!!![ \t]+|>[\s>]*\[!)([\w-]+)/y;

export function checkAdmonition({ position }: Admonition, { passage, start }: Spot): void {
  HEADER.lastIndex = start;
  const [, marker, word] = (passage.markdown && position && HEADER.exec(passage.text.text)) || [];
  if (marker === undefined || word === undefined) return;
  const range = { start: start + marker.length, end: start + marker.length + word.length };
  checkAdmonitionType({ passage, ...range }, { isAlert: marker.startsWith(">") });
}

/** With `slipsOnly`, a type that is not close to a known one is taken for the site's own. */
export function checkAdmonitionType(spot: Spot, { isAlert = false, slipsOnly = false }): void {
  const word = spot.passage.text.text.slice(spot.start, spot.end);
  const kind = word.toLowerCase();
  if (ADMONITION_KINDS.has(kind)) return;

  const known = [...(isAlert ? ALERT_KINDS : ADMONITION_KINDS)];
  const spell = (name: string): string => (isAlert ? name.toUpperCase() : name);
  const slips = known.filter((name) => isOneSlip(kind, name));
  if (slipsOnly && slips.length === 0) return;
  const stems = kind.length > 3 ? known.filter((name) => name.startsWith(kind)) : [];
  const [meant, other] = slips.length > 0 ? slips : stems;
  const closest = meant ?? (kind.length > 5 ? nearest(kind, known) : undefined);
  report(spot, {
    rule: "admonition",
    // Documenter and MkDocs let a site style types of its own, so only a slip is certainly wrong.
    severity: slips.length > 0 ? "error" : "warning",
    message: `unknown admonition type "${word}"`,
    help: closest
      ? `The closest is "${spell(closest)}".`
      : `Use one of ${known.slice(0, 10).map(spell).join(", ")}.`,
    ...(meant !== undefined && other === undefined && fixAt(spot, spell(meant))),
  });
}
