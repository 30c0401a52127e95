import { type Creator, type Entry, parse } from "@retorquere/bibtex-parser";
import type { PhrasingContent } from "mdast";

/** An entry of a BibTeX file, as plain text. */
export interface Work {
  key: string;
  /** Its editors, if it has no authors. */
  authors: Creator[];
  year: string;
  title: string;
  /** The journal, book or publisher, with volume and pages. */
  source: string;
  note: string;
  url: string | undefined;
}

/** The parser would turn `<` and `>` into ¡ and ¿, as TeX's oldest fonts do. */
const withAnglesHidden = (text: string): string => text.replaceAll("<", "\ue000").replaceAll(">", "\ue001");

/** The parser writes emphasis and scripts as HTML tags. */
const plain = (value: unknown): string =>
  [value ?? []]
    .flat()
    .join(", ")
    .replace(/[\ue000\ue001]/g, (mark) => (mark === "\ue000" ? "<" : ">"))
    .replace(/<\/?(?:i|b|sup|sub|span|code|tt|a|p|ul|li|blockquote|script|em|scp)(?: [^<>]*)?>/g, "")
    .normalize()
    .trim();

function urlOf({ fields }: Entry): string | undefined {
  const [doi, url, eprint] = [plain(fields.doi), plain(fields.url), plain(fields.eprint)];
  if (doi)
    return `https://doi.org/${encodeURI(doi.replace(/^https?:\/\/[^/]+\//, "")).replace(/[#?]/g, encodeURIComponent)}`;
  if (/^https?:\/\//i.test(url)) return url;
  const isArxiv = /^(arxiv)?$/i.test(plain(fields.archiveprefix ?? fields.eprinttype));
  return eprint && isArxiv ? `https://arxiv.org/abs/${encodeURI(eprint)}` : undefined;
}

function workOf(entry: Entry): Work {
  const { fields } = entry;
  const field = (...names: string[]): string => plain(names.map((name) => fields[name]).find(Boolean));
  const container = [field("journal", "journaltitle", "booktitle", "series", "howpublished"), field("volume")]
    .join(" ")
    .trim();
  const issuer = field("journal", "journaltitle")
    ? ""
    : field("publisher", "school", "institution", "organization");
  return {
    key: entry.key,
    authors: fields.author ?? fields.editor ?? [],
    year: /\d{4}/.exec(field("year", "date"))?.[0] ?? "",
    title: field("title"),
    source: [container, field("pages"), issuer].filter(Boolean).join(", "),
    note: field("note"),
    url: urlOf(entry),
  };
}

/** The works by key, and the text of each entry that could not be read, with the reason. */
export function readWorks(bibtex: string): {
  works: Map<string, Work>;
  faults: { message: string; input: string }[];
} {
  const { entries, errors } = parse(withAnglesHidden(bibtex).replace(/\r\n?/g, "\n"), {
    sentenceCase: false,
    caseProtection: false,
    unsupported: "ignore",
  });
  return {
    works: new Map(entries.filter(({ key }) => key).map((entry) => [entry.key, workOf(entry)])),
    faults: errors.map(({ error, input = "" }) => ({ message: error.split("\n")[0] ?? "", input })),
  };
}

export const surnameOf = ({ name, prefix, lastName }: Creator): string =>
  plain(name ?? [prefix, lastName].join(" "));

/** "A", "A and B", "A, B and C". */
export const listNames = (names: readonly string[]): string =>
  [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" and ");

function fullName(author: Creator): string {
  const initials = plain(author.firstName).replace(/(\p{L})[\p{L}\p{M}']*\.?/gu, "$1.");
  return `${initials} ${surnameOf(author)}`.trim();
}

/** The work as a bibliography lists it. */
export function describeWork({ authors, title, source, year, note, url }: Work): PhrasingContent[] {
  const text = (value: string): PhrasingContent => ({ type: "text", value });
  const sentence = (value: string): string => (value === "" || /[.!?]$/.test(value) ? value : `${value}.`);
  const name: PhrasingContent = { type: "emphasis", children: [text(title || url || "Untitled")] };
  const rest = [sentence([source, year && `(${year})`].filter(Boolean).join(" ")), sentence(note)];
  return [
    text(authors.length > 0 ? `${sentence(listNames(authors.map(fullName)))} ` : ""),
    url ? { type: "link", url, children: [name] } : name,
    text([/[.!?]$/.test(title) ? "" : ".", ...rest.filter(Boolean)].join(" ")),
  ];
}
