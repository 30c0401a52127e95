import type { Fix } from "../../text/fix.js";
import { fixAt, type Spot } from "../passage.js";

/** A link's address follows its text, so the last place that spells `written` is the one to correct. */
export function fixOfTypo(spot: Spot, written: string, meant: string | undefined): { fix?: Fix } {
  const source = spot.passage.text.text.slice(spot.start, spot.end);
  const title = /\s+"[^"]*"\s*\)$/.exec(source);
  const hasTitle = title !== null && !source.slice(0, title.index).endsWith("@ref");
  const address = Math.max(source.lastIndexOf("]("), source.lastIndexOf("]:"));
  const at = source.lastIndexOf(written, hasTitle ? title.index : source.length);
  // Where the address is encoded, or defined elsewhere, the match is only in the link's text.
  const isAddress = address < 0 ? !/^!?\[/.test(source) : at > address || /\]\(@ref\s*\)$/.test(source);
  if (meant === undefined || at < 0 || !isAddress || /[<>"'`()[\]\\]/.test(meant)) return {};
  if (/\s/.test(meant) && !/\s/.test(written)) return {};
  return fixAt({ ...spot, start: spot.start + at, end: spot.start + at + written.length }, meant);
}
