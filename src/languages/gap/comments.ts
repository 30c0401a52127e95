import { withoutGutters } from "../../text/gutters.js";
import { MappedText } from "../../text/mapped-text.js";
import type { SourceFile } from "../../text/source-file.js";
import { isBlank, type Line, linesOf } from "../../text/text.js";

const MARK = /^[ \t]*##/;
/** Lines that start at the margin of the comment's text. */
const AT_MARGIN = /^([ \t]*##)([ \t]*)(?:<(?:#GAPDoc|ManSection|Example)|gap(?:>|&gt;) )/;

function withoutMarks(source: MappedText, lines: readonly Line[]): MappedText[] {
  const margins = lines.map(({ text }) => AT_MARGIN.exec(text)).filter((match) => match !== null);
  if (margins.length === 0 && !lines.some(({ text }) => text.includes("<Example>"))) return [];
  const narrowest = margins.sort((a, b) => (a[2]?.length ?? 0) - (b[2]?.length ?? 0))[0];
  const [, mark = "##", padding = "  "] = narrowest ?? [];
  const content = lines.map(({ text, start, end }) => {
    let width = MARK.exec(text)?.[0].length ?? text.length;
    for (const limit = width + padding.length; width < limit && /[ \t]/.test(text.charAt(width)); ) width++;
    return { start: start + width, end, gutter: mark + padding };
  });
  return [withoutGutters(source, content)];
}

/** The runs of `##` lines that may hold GAPDoc, without their marks. GAPDoc lets a blank line lack them. */
export function documentationComments(file: SourceFile): MappedText[] {
  const source = MappedText.of(file);
  const runs: Line[][] = [[]];
  for (const line of linesOf(source.text)) {
    const run = runs.at(-1) ?? [];
    const belongs = MARK.test(line.text) || (run.length > 0 && isBlank(line.text));
    if (belongs) run.push(line);
    if (run.length > 0 && (!belongs || /^[#\s]*<#\/GAPDoc>\s*$/.test(line.text))) runs.push([]);
  }
  return runs.flatMap((run) => withoutMarks(source, run));
}
