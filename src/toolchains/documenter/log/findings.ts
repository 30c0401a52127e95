// Documenter's messages as findings. The forms are those of Documenter 1, and of its plugins for citations and links.
import type { LogContext } from "../../../model/generator.js";
import { reportLogged } from "../../logs/messages.js";
import { isDoctestFailure } from "./doctests.js";
import type { Place, Places } from "./places.js";
import { type LogRecord, placeNamedIn, quotedBlock, recordsOf } from "./records.js";

/** What only sums up other messages, is about deploying, which is not the builder's job, or repeats a finding of ours. */
const SAYS_NOTHING_NEW =
  /^`?makedocs`? encountered |Skipping deployment|^invalid doctest block in |^expand_citation.*No destination for key/;
const MISSING_DOCS = /^\d+ docstrings? not included in the manual/;

/** A pattern for a text as its author may have typed it: with other spacing, and with backslashes. */
const typed = (text: string): string =>
  [...text.trim().replaceAll("\\", "").replace(/\s+/g, " ")]
    .map((char) =>
      char === " "
        ? "\\s+"
        : /[*_]/.test(char)
          ? "\\\\*[*_]"
          : /\w/.test(char)
            ? char
            : `\\\\*${char.replace(/[$^.*+?()[\]{}|]/, "\\$&")}`,
    )
    .join("");

/** For each message about prose: where it quotes the text, and the pattern to look for. */
const QUOTES: [RegExp, (quoted: string, more?: string) => string][] = [
  [/^Cannot resolve @ref for md"(.*)" in /, (link) => typed(link.replaceAll("\\n", " "))],
  [/^(?:no doc found for|unable to generate issue) reference (?:for )?'(.*)' in /, typed],
  [
    /^(?:reference for )?'(.*)' (?:could not be found|is not unique) in /,
    (slug) => {
      const words = typed(slug).replaceAll("\\\\*-", "[\\s-]+");
      return `\\[${words}\\]\\(@ref\\)|\\(@ref\\s+"?${words}"?\\)`;
    },
  ],
  [
    /^invalid local (?:link|image)[\s\S]*?\.(?:Link|Image)\("(.+?)", /,
    (url) => `(?<=\\(\\s{0,9}<?)${typed(url)}(?=[\\s>)])`,
  ],
  [/^(?:footnote|unused footnote named|no footnotes found for) '(.+?)'/, (id) => typed(`[^${id}]`)],
  [/^linkcheck '(.+?)' status/, (url) => `${typed(url)}(?![\\w/#?-])`],
  [
    /^(?:Explicit key|Key) "(.+?)" (?:from bibliography block )?not found in entries/,
    (key) => `${typed(key)}(?=[^\\]\\n]*\\]\\(@[Cc]ite)|(?<=@cite )${typed(key)}`,
  ],
  [/^Unexpected Julia interpolation[\s\S]*?^`(.+)` which is of type/m, (value) => `\\$\\(?${typed(value)}`],
  [
    /^On ".*(?:external link|@extref)[\s\S]*?\.Link\("(.+?)", .*\n.*?\("(.*)"\)/,
    (url, text = "") => `\\[[*_\`]*${typed(text)}[^\\]]*\\]\\(${typed(url)}\\)`,
  ],
];

async function placeOf({ text, origin, level }: LogRecord, places: Places): Promise<Place | undefined> {
  const named = level === "fatal" ? undefined : placeNamedIn(text);
  const block = quotedBlock(text);
  const [headline = ""] = text.split("\n", 1);
  const entry = /(?:binding|for) '(.+?)' in |failed to evaluate `(?!@eval`)(.+?)` in /
    .exec(headline)
    ?.slice(1)
    .join("");
  let found = named && block ? await places.block(named.file, block, headline, entry) : undefined;
  for (const [form, patternOf] of block ? [] : QUOTES) {
    const [, quoted, more] = form.exec(text) ?? [];
    if (quoted !== undefined)
      found ??= await places.prose(named?.file, new RegExp(patternOf(quoted, more), "g"));
  }
  const { file, line } = named ?? origin ?? {};
  return found ?? (file === undefined ? undefined : places.start(file, line));
}

async function reportMissingDocs(
  text: string,
  stops: boolean,
  places: Places,
  context: LogContext,
): Promise<void> {
  for (const [, binding = "", signature] of text.matchAll(/^ {4}(\S+)(?: :: (.*))?$/gm)) {
    const message = `no page includes the docstring of ${binding}${signature ? ` for ${signature}` : ""}`;
    const help = "Name it in an @docs block, or set `checkdocs` in make.jl.";
    reportLogged({ message, stops, help, ...(await places.docstring(binding)) }, context);
  }
}

/** Reports all but the failed doctests, which the core judges. Resolves to the lines that are no messages. */
export async function readFindings(log: string, places: Places, context: LogContext): Promise<string> {
  const { records, rest } = recordsOf(log);
  for (const record of records) {
    const { text, level } = record;
    if (isDoctestFailure(record) || SAYS_NOTHING_NEW.test(text.split("\n", 1)[0] ?? "")) continue;
    const stops = context.failed && level !== "warning";
    if (MISSING_DOCS.test(text)) {
      await reportMissingDocs(text, stops, places, context);
      continue;
    }
    const place = await placeOf(record, places);
    // The finding about the failed command shows the end of the log already.
    if (level === "fatal" && !place) continue;
    const [headline = "", ...details] = text.replace(/^```.*\n[\s\S]*\n```$/m, "").split("\n");
    // Its own place would be wrong, or would keep a baseline from knowing the finding once lines move.
    const message = place ? headline.replace(/^In \S+: |:\d+-\d+\b/g, "") : headline;
    reportLogged({ message, stops, details, ...place }, context);
  }
  return rest;
}
