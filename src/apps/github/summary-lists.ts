// The summary's lists: the findings, what was mended, and what is unchecked.
import { groupBy } from "../../base/collections.js";
import { plural } from "../../text/text.js";
import { fullItem, placeLink, shortItem } from "./finding-text.js";
import { bytesOf, folded, inlineCode, inlineText } from "./markdown.js";
import { byUrgency, type Summary } from "./summary-facts.js";

/** How many items of a list show without a click. */
const UNFOLDED = 5;
const MOST_MENDED = 30;
const MOST_REASONS = 20;
const MOST_PLACES = 5;

function fitting(items: readonly string[], mostBytes: number): string[] {
  let left = mostBytes;
  const cut = items.findIndex((item) => {
    left -= Buffer.byteLength(item);
    return left < 0;
  });
  return items.slice(0, cut < 0 ? undefined : cut);
}

/** Each finding in full if there is room, else those in the fold get a line each, and at last the list is cut. */
export function findingParagraphs(summary: Summary, mostBytes: number): string[] {
  const { outcome, repositoryUrl, place, runUrl } = summary;
  const findings = byUrgency(summary);
  const full = findings.map((each) => fullItem(each, outcome, repositoryUrl));
  const first = fitting(full.slice(0, UNFOLDED), mostBytes);
  const rest =
    bytesOf(full) <= mostBytes
      ? full.slice(first.length)
      : fitting(
          findings.slice(first.length).map((each) => shortItem(each, outcome, repositoryUrl)),
          mostBytes - bytesOf(first),
        );
  const cut = findings.length - first.length - rest.length;
  const fullList = place === "job summary" ? "the job's log" : `[the job summary](${runUrl})`;
  return [
    first.join("").trimEnd(),
    rest.length > 0 ? folded(plural(rest.length, "more finding"), rest.join("").trimEnd()) : "",
    cut > 0
      ? `The list is cut here for lack of room: ${plural(cut, "more finding")} can be read in ${fullList}.`
      : "",
  ];
}

export function mendedParagraphs({ mended }: Summary): string[] {
  if (mended.length === 0) return [];
  const items = mended
    .slice(0, MOST_MENDED)
    .map(([, file, message]) => `- ${inlineCode(file)}: ~~${inlineText(message)}~~`);
  const list = [
    ...items,
    ...(mended.length > items.length ? [`- and ${mended.length - items.length} more`] : []),
  ];
  return mended.length > UNFOLDED
    ? [folded(`Mended since the last push: ${plural(mended.length, "finding")}`, list.join("\n"))]
    : ["**Mended since the last push:**", list.join("\n")];
}

/** By reason, the commonest first. */
export function uncheckedParagraphs({ outcome, repositoryUrl, place }: Summary): string[] {
  const { unchecked = [], tested } = outcome;
  if (unchecked.length === 0 || place !== "job summary") return [];
  const groups = [...groupBy(unchecked, ({ reason }) => reason)].sort(([, a], [, b]) => b.length - a.length);
  const items = groups.slice(0, MOST_REASONS).map(([reason, rows]) => {
    const links = rows
      .slice(0, MOST_PLACES)
      .map(({ file, line }) => placeLink(file, line, repositoryUrl, tested));
    const more = rows.length > links.length ? ` and ${rows.length - links.length} more` : "";
    return `- ${inlineText(reason)}: ${links.join(", ")}${more}`;
  });
  const others = groups.slice(MOST_REASONS).flatMap(([, rows]) => rows).length;
  if (others > 0) items.push(`- ${others} more, which the job's log lists`);
  return [folded("What is unchecked, and why", items.join("\n"))];
}
