// The numeric, alphabetic and author-year styles, as DocumenterCitations has them.
import type { PhrasingContent } from "mdast";
import { groupBy } from "../../base/collections.js";
import { capitalized } from "../../base/words.js";
import type { Config } from "../../model/config/schema.js";
import { byKeys } from "../blocks/order.js";
import { listNames, surnameOf, type Work } from "./works.js";

export type StyleName = Config["bibliography"]["style"];

/** `[a, b; note](@citet*)`. */
export interface Citation {
  /** `@citet`: the authors are part of the sentence. */
  inText: boolean;
  /** With `*`, every author is named. */
  allNames: boolean;
  /** `@Citet`, for a name such as "van Loan" at the start of a sentence. */
  capital: boolean;
  note: string | undefined;
}

const byName = (a: Work, b: Work): number => {
  const keysOf = ({ authors, year, title }: Work): string[] => [
    authors.map(surnameOf).join(" ").toLowerCase(),
    year,
    title,
  ];
  return byKeys(keysOf(a), keysOf(b));
};

/** "Pot01" for one author, "PK01" for two, "PKL+01" for more than four. */
function alphaLabel({ authors, year }: Work): string {
  const names = authors.map(({ lastName, name }) =>
    (lastName ?? name ?? "").normalize("NFD").replace(/\P{L}/gu, ""),
  );
  const initials = names.map((name) => name.charAt(0).toUpperCase());
  const letters =
    names.length === 1
      ? capitalized(names[0]?.slice(0, 3) ?? "")
      : names.length > 4
        ? `${initials.slice(0, 3).join("")}+`
        : initials.join("");
  return (letters || "Anon") + (year.slice(-2) || "??");
}

function namesOf({ authors }: Work, { allNames }: Citation): string {
  const names = authors.map(surnameOf);
  return names.length > 2 && !allNames ? `${names[0]} et al.` : listNames(names) || "Anonymous";
}

export class Style {
  readonly #numbers = new Map<Work, number>();
  readonly #alpha = new Map<Work, string>();

  constructor(
    private readonly name: StyleName,
    works: Iterable<Work>,
  ) {
    for (const [label, alike] of name === "alpha" ? groupBy([...works].sort(byName), alphaLabel) : [])
      for (const [at, work] of alike.entries())
        this.#alpha.set(
          work,
          alike.length > 1 ? label + "z".repeat(at / 26) + (10 + (at % 26)).toString(36) : label,
        );
  }

  /** A work gets its number when it is first asked for. Undefined in the style that has no labels. */
  labelOf(work: Work): string | undefined {
    if (!this.#numbers.has(work)) this.#numbers.set(work, this.#numbers.size + 1);
    return this.name === "numeric" ? `${this.#numbers.get(work)}` : this.#alpha.get(work);
  }

  sorted(works: readonly Work[]): Work[] {
    const labels = new Map(works.map((work) => [work, Number(this.labelOf(work))]));
    return works.toSorted(
      this.name === "numeric" ? (a, b) => (labels.get(a) ?? 0) - (labels.get(b) ?? 0) : byName,
    );
  }

  /** `link` makes a text lead to a work's place in the bibliography. */
  cite(
    works: readonly Work[],
    citation: Citation,
    link: (work: Work, text: string) => PhrasingContent,
  ): PhrasingContent[] {
    const { inText, capital, note } = citation;
    const text = (value: string): PhrasingContent => ({ type: "text", value });
    const parts = (this.name === "numeric" && !inText ? this.sorted(works) : works).map((work, at) => {
      const names = capital && at === 0 ? capitalized(namesOf(work, citation)) : namesOf(work, citation);
      const [label, year] = [this.labelOf(work), work.year || "undated"];
      if (label === undefined) return [link(work, inText ? `${names} (${year})` : `${names}, ${year}`)];
      return inText ? [text(`${names} [`), link(work, label), text("]")] : [link(work, label)];
    });
    const [open, separator, close] = inText
      ? ["", ", ", ""]
      : this.name === "authoryear"
        ? ["(", "; ", ")"]
        : ["[", ", ", "]"];
    const all = [...parts, ...(note === undefined ? [] : [[text(note)]])];
    return [
      text(open),
      ...all.flatMap((part, at) => (at > 0 ? [text(separator), ...part] : part)),
      text(close),
    ];
  }
}
