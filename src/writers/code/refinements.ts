import type { SessionForm } from "../../model/presentation.js";

type Grammar = Record<string, unknown>;

const refined = new WeakSet<Grammar>();

/** Corrects those of Prism's grammars that are loaded. The order of a grammar's rules is their precedence. */
export function refineGrammars(
  grammars: Record<string, Grammar | undefined>,
  forms: readonly SessionForm[],
): void {
  for (const { grammar: name, refinement } of forms) {
    const grammar = grammars[name];
    if (!grammar || !refinement || refined.has(grammar)) continue;
    const { first = [], add = {}, remove = [] } = refinement;
    const old = { ...grammar };
    // It is changed in place, since an alias is the same object.
    for (const rule of Object.keys(old)) delete grammar[rule];
    for (const rule of first) grammar[rule] = old[rule];
    Object.assign(grammar, add, old, add);
    for (const rule of remove) delete grammar[rule];
    refined.add(grammar);
  }
}
