import { byPlace, type Diagnostic, type Findings } from "./diagnostic.js";

export class Collector implements Findings {
  readonly #diagnostics = new Map<string, Diagnostic>();
  readonly #notes = new Set<string>();

  /** A finding met twice, as in a docstring that two pages include, is kept once with all its related places. */
  report(diagnostic: Diagnostic): void {
    const { file, line, column, rule, message, related = [] } = diagnostic;
    const key = JSON.stringify([file, line, column, rule, message]);
    const known = this.#diagnostics.get(key);
    if (!known) {
      this.#diagnostics.set(key, diagnostic);
      return;
    }
    const added = related.filter(
      (place) => !known.related?.some((p) => p.file === place.file && p.line === place.line),
    );
    if (added.length > 0)
      this.#diagnostics.set(key, { ...known, related: [...(known.related ?? []), ...added] });
  }

  note(remark: string): void {
    this.#notes.add(remark);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#diagnostics.values()].sort(byPlace);
  }

  get notes(): string[] {
    return [...this.#notes];
  }
}
