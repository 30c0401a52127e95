import { addTo } from "../../../base/collections.js";
import { isDefinition, type Meaning, type ModuleGraph } from "./graph.js";
import { type Definition, hasComment, type Module, withMembers } from "./model.js";
import type { PublicNames } from "./public-names.js";

/** A step of a name: `.lid`, or `#lid` for a member of instances. */
type Step = string;

/** Reads JSDoc's and TSDoc's spellings: `Box#lid`, `Box.prototype.lid`, `box!Box.(lid:instance)`, `Box~lid`. */
function stepsOf(path: string): Step[] | undefined {
  const plain = path.replace(/\.prototype\./g, "#").replace(/\(([\w$]+):\w+\)/g, "$1");
  const steps = plain.match(/[.#!~:]?(?:[\p{L}\p{N}_$]+|\[[^\]]{1,80}\])/gu) ?? [];
  return steps.join("") === plain ? steps.map((step) => step.replace(/^[.!~:]?(?!#)/, ".")) : undefined;
}

/** Finds what a line of `@docs`, or the target of a link, names. */
export class Resolver {
  readonly #byPublicName = new Map<string, Definition>();
  readonly #byOwnName = new Map<string, Definition[]>();

  constructor(
    private readonly graph: ModuleGraph,
    private readonly names: PublicNames,
  ) {
    for (const definition of graph.modules.flatMap(({ top }) => withMembers(top))) {
      const { name, exported } = names.of(definition);
      if (exported) this.#byPublicName.set(name, definition);
      if (definition.parent !== definition.module.top) continue;
      for (const key of new Set([name, definition.name])) addTo(this.#byOwnName, key, definition);
    }
  }

  /** More than one where a bare name is defined in several modules and nothing decides between them. */
  resolve(written: string, scope: Module | undefined): NonNullable<Meaning>[] {
    const query = written
      .trim()
      .replace(/^module:/, "")
      .replace(/(?<=[\w$\]])\([\s\S]*\)$/, "");
    const steps = stepsOf(query) ?? [];
    const [first, ...rest] = steps;
    const name = first?.slice(1) ?? "";
    const starts = (): Meaning[] => [
      scope && (this.graph.local(scope, name) ?? this.graph.exportsOf(scope).get(name)),
      ...[...this.graph.entries.values()].map((module) => this.graph.exportsOf(module).get(name)),
    ];
    const lexical =
      first &&
      starts()
        .map((start) => this.#walk(start, rest))
        .find(Boolean);
    const found = lexical || this.#byPublicName.get(query) || this.#qualified(query);
    if (found) return [found];
    const all = this.#byOwnName.get(name) ?? [];
    const exported = all.filter((each) => [...this.graph.exportsOf(each.module).values()].includes(each));
    const best = [all.filter((each) => this.names.of(each).exported), exported, all].find(
      (group) => group.length > 0,
    );
    return (best ?? []).flatMap((start) => this.#walk(start, rest) ?? []);
  }

  /** TypeDoc's forms: `lids!shut`, `"lids".shut`, `lids.shut`, `!Box`, and any name with a meaning, as in `Box:class`. */
  declarationReference(written: string, scope: Module): Meaning {
    const path = written.replace(/:(?:[a-z]+(?:\(\d+\))?|[A-Z_][A-Z\d_]*|\d+|\(\d+\))$/, "");
    const [, quoted, bare, rest = ""] = /^(?:"([^"]+)"|([^!"]+(?=!)|[^.#~!"]+))(.*)$/s.exec(path) ?? [];
    const unquoted = (text: string): string => text.replace(/"([\w$]+)"/g, "$1");
    const [local] = this.resolve(unquoted(path).replace(/^!/, ""), path.startsWith("!") ? undefined : scope);
    const module = (quoted ?? bare) && this.graph.titled(quoted ?? bare ?? "");
    const steps = stepsOf(unquoted(rest).replace(/^!$/, ""));
    const inModule = module && steps ? this.#walk(module.top, steps) : undefined;
    return rest.startsWith("!") ? inModule : (local ?? inModule);
  }

  /** Whether a name is within something whose members only a type checker knows, such as the result of a call. */
  isInComputed(written: string, scope: Module): boolean {
    const steps = stepsOf(written.replace(/\(\)$/, "")) ?? [];
    const holders = steps.slice(1).map((_step, at) =>
      steps
        .slice(0, at + 1)
        .join("")
        .slice(1),
    );
    const holder = holders.flatMap((name) => this.resolve(name, scope)).findLast(isDefinition);
    const isData = holder?.declarations.every(
      ({ kind, label }) => /^(constant|type|property)$/.test(kind) && label !== "enum",
    );
    return (
      isData === true && holder?.parent !== undefined && holder.members.size === 0 && !holder.aliases?.length
    );
  }

  /** A sibling or a member of the definition whose comment holds the link. */
  nearby(written: string, from: Definition): Meaning {
    const steps = stepsOf(written.replace(/^this(?=\.)|\(\)$/g, ""));
    const holders = [from, from.parent].filter((each) => each?.parent);
    return steps?.length ? holders.map((holder) => this.#walk(holder, steps)).find(Boolean) : undefined;
  }

  /** `box.Box.lid`, `src/box.ts#volume`, or a module alone. */
  #qualified(query: string): Meaning {
    const cuts = [query.length, ...Array.from(query.matchAll(/[.#!~:]/g), ({ index }) => index).reverse()];
    for (const cut of cuts.filter((each) => each > 0).slice(0, 20)) {
      const module = this.graph.named(query.slice(0, cut));
      const steps = module && stepsOf(query.slice(cut));
      const found = steps && this.#walk(module.top, steps);
      if (found) return found;
    }
    return undefined;
  }

  #walk(start: Meaning, steps: readonly Step[]): Meaning {
    return steps.reduce<Meaning>(
      (at, step) => (isDefinition(at) ? this.#member(at, step, new Set()) : at),
      start,
    );
  }

  #member(holder: Definition, step: Step, seen: Set<Definition>): Meaning {
    const name = step.slice(1);
    const { module, members, bases, aliases = [], parent } = holder;
    if (!parent) return this.graph.local(module, name) ?? this.graph.exportsOf(module).get(name);
    const own = members.get(step) ?? members.get(`#${name}`) ?? members.get(`.${name}`);
    if ((own && hasComment(own)) || seen.has(holder)) return own;
    // A member without a comment has that of the member that it overrides.
    seen.add(holder);
    const inherited = [...bases, ...(own ? [] : aliases)].map(([first = "", ...rest]) => {
      const base = this.#walk(
        this.graph.local(module, first),
        rest.map((each) => `.${each}`),
      );
      return isDefinition(base)
        ? this.#member(base, step, seen)
        : own
          ? undefined
          : (base ?? { external: first });
    });
    return inherited.find(isDefinition) ?? own ?? inherited.find(Boolean);
  }
}
