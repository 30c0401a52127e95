import type { UnrenderedPart } from "../model/nodes.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import { clip } from "../text/text.js";

export const USE_BUILDER =
  "To publish the site as its own generator builds it, set `builder` in docmend.yml.";

const MOST_EXAMPLES = 3;
const LONGEST_EXAMPLE = 50;

/** Gives one warning for each kind, with a count, at its first place. */
export class Unrendered {
  readonly #kinds = new Map<string, { first: UnrenderedPart; places: Set<string>; examples: Set<string> }>();

  add(part: UnrenderedPart): void {
    const { file, line, column } = part.place;
    const known = this.#kinds.get(part.kind) ?? { first: part, places: new Set(), examples: new Set() };
    this.#kinds.set(part.kind, known);
    known.places.add(`${file}:${line}:${column}`);
    known.examples.add(clip(part.example, LONGEST_EXAMPLE));
  }

  report(findings: Findings): void {
    for (const { first, places, examples } of this.#kinds.values()) {
      const count =
        places.size === 1 ? "This is the only place" : `This is the first of ${places.size} places`;
      const shown = [...examples].slice(0, MOST_EXAMPLES).join(", ");
      findings.report({
        rule: "unrendered",
        severity: "warning",
        cause: first.kind,
        message: `docmend cannot render ${first.kind} (${shown}${examples.size > MOST_EXAMPLES ? ", …" : ""}), so ${first.effect}. ${count}`,
        help: USE_BUILDER,
        ...first.place,
      });
    }
  }
}
