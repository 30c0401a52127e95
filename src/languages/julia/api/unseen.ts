import type { Lookup } from "../../../model/api.js";
import { type Binding, type Bindings, definitionOf, fullNameOf, isForeign } from "./bindings.js";
import type { Module } from "./module.js";

export interface Search {
  name: string;
  /** The module in which the name was looked for. */
  module: Module;
  binding: Binding | undefined;
  /** The modules whose docstrings the manual may show; undefined for all. */
  documented: readonly string[] | undefined;
  /** False for a reference to a name that no page asks for, which no other package's docstring can satisfy. */
  mayBeShown: boolean;
  /** Whether any Julia file of the project has the name. */
  isMentioned(): boolean;
  /** The documented name that this one is a typo for, if there is one. */
  meant(): string | undefined;
}

/** A package that `using` brings in, and whose docstrings the manual may show. */
function foreignSource({ module, documented, isMentioned }: Search, bindings: Bindings): string | undefined {
  // A module that neither passes on another package's names nor uses this one has no reason to document it.
  const isOwnBusiness =
    !documented && module.fullName !== "Main" && !module.usings.some((each) => each.reexported);
  if (isOwnBusiness && !isMentioned()) return undefined;
  const used = bindings.usedBy(module);
  const reexported = used.flatMap(({ module: inner }) =>
    inner?.usings.some((each) => each.reexported) ? bindings.usedBy(inner) : [],
  );
  // Every make.jl uses Documenter, so that alone says nothing about a name.
  const mayShow = (name: string): boolean =>
    documented ? documented.includes(name) : !name.startsWith("Documenter");
  return [...used, ...reexported].filter(isForeign).map(fullNameOf).find(mayShow);
}

/** A module that imports names in a loop may extend that package's function where it seems to define its own. */
function sharingPackage(home: Module, { documented }: Search, { program }: Bindings): string | undefined {
  return [...home.importsInLoops].find(
    (name) => !program.packages.has(name) && (documented?.includes(name) ?? true),
  );
}

/** Code composes names with a prefix, a `!`, a digit or another case, but hardly with one wrong letter further on. */
function isSlip({ name, meant, isMentioned }: Search): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/\P{L}/gu, "");
  const other = name.length > 5 ? meant() : undefined;
  return other !== undefined && other[0] === name[0] && letters(other) !== letters(name) && !isMentioned();
}

/** Says why a name has no docstring in the project's text, and whether a running Julia might still find one. */
export function explainAbsence(search: Search, bindings: Bindings): Lookup {
  const { name, module, binding } = search;
  if (binding && isForeign(binding))
    return {
      unknown: `${fullNameOf(binding)} belongs to another package, whose docstrings are not in this project`,
    };

  const isDefined = binding !== undefined && (binding.module ?? definitionOf(binding)) !== undefined;
  const inSight = binding?.home
    ? [binding.home]
    : bindings.usedBy(module).flatMap((each) => each.module ?? []);
  const mayBeComposed = (): boolean => !isDefined && !isSlip(search);
  for (const each of [module, ...inSight]) {
    const mention = each.mentions.get(name);
    if (mention && (mention.documents || !isDefined))
      return { unknown: `the code at ${mention.place} may define or document ${name} when it runs` };
    const [, loop] = [...each.fragments].find(([fragment]) => name.includes(fragment)) ?? [];
    if (loop && mayBeComposed()) return { unknown: `the loop at ${loop} may define ${name} when it runs` };
    if (each.composesNames && each.ownMacroCall && mayBeComposed())
      return { unknown: `a macro, such as the one at ${each.ownMacroCall}, may define ${name} when it runs` };
    if (each.doubt) return { unknown: each.doubt };
  }
  const sharer = isDefined && binding?.home ? sharingPackage(binding.home, search, bindings) : undefined;
  if (sharer)
    return { unknown: `${name} may be a function of ${sharer}, whose docstrings are not in this project` };
  if (isDefined) return { missing: "undocumented" };
  const exporter =
    binding?.home ?? (module.exported.has(name) || module.public.has(name) ? module : undefined);
  if (exporter)
    return { unknown: `${exporter.fullName} exports ${name}, but a macro or another package must define it` };
  const source = search.mayBeShown && foreignSource(search, bindings);
  return source
    ? { unknown: `it may come from ${source}, whose docstrings are not in this project` }
    : { missing: "undefined" };
}
