import type { Api, ApiContext, Docstring, Lookup } from "../../../model/api.js";
import { positioner } from "../../../text/markup/positions.js";
import { isDefinition, ModuleGraph } from "./graph.js";
import type { TargetOf } from "./links.js";
import { Resolver } from "./lookup.js";
import {
  type Declaration,
  type Definition,
  hasComment,
  isHidden,
  type Module,
  withMembers,
} from "./model.js";
import { PublicNames } from "./public-names.js";
import { CommentRenderer } from "./render.js";

// Names of the browser and of TypeScript's library, which this process does not have as globals.
const PLATFORM =
  /^((HTML|SVG|CSS|DOM|RTC|WebGL|IDB|XML|Media|Audio|Canvas|Readonly|Async|Iter)[A-Z]?\w*|\w*(Event|Element|Observer|Like|Init)|Node(List|JS)?|Document\w*|Window|File\w*|Worker|WebSocket|Storage|Generator|window|document|navigator|localStorage|Partial|Required|Record|Pick|Omit|Exclude|Extract|Awaited|Parameters|ReturnType|NonNullable|string|number|boolean|null|true|false)$/;

/** A query that finds the definition from any scope: `src/box.ts.Box#lid`. */
function addressOf(definition: Definition): string {
  const { parent, name } = definition;
  return parent
    ? addressOf(parent) + (parent.members.get(`#${name}`) === definition ? "#" : ".") + name
    : name;
}

/** A signature under the name that users import, where an export renames it. */
function renamed(signature: string, { name, parent }: Definition, publicName: string): string {
  const declared = /^((?:[a-z]+\*? )+)([\w$]+)/.exec(signature);
  if (parent?.parent || declared?.[2] !== name) return signature;
  return declared[1] + (publicName.split(".").at(-1) ?? name) + signature.slice(declared[0].length);
}

/** One group for each comment. An overload without one joins the group before it, or else the first. */
function byComment(declarations: readonly Declaration[]): Declaration[][] {
  const groups: Declaration[][] = [];
  for (const declaration of declarations) {
    const last = groups.at(-1);
    const startsGroup =
      declaration.comment && declaration.signatures.length > 0 && last?.some(({ comment }) => comment);
    if (!last || startsGroup) groups.push([declaration]);
    else last.push(declaration);
  }
  return groups;
}

class JavaScriptApi implements Api {
  readonly docstrings: Docstring[];
  readonly #graph: ModuleGraph;
  readonly #names: PublicNames;
  readonly #resolver: Resolver;
  readonly #texts = new Map<Definition, Docstring[]>();

  constructor(private readonly context: ApiContext) {
    this.#graph = new ModuleGraph(context);
    this.#names = new PublicNames(this.#graph);
    this.#resolver = new Resolver(this.#graph, this.#names);
    for (const definition of this.#graph.modules.flatMap(({ top }) => withMembers(top))) {
      // Documented members need the declaration that they belong to above them.
      const holdsComments =
        definition.parent && withMembers(definition).some((each) => hasComment(each) && !isHidden(each));
      const groups = hasComment(definition) || holdsComments ? byComment(definition.declarations) : [];
      this.#texts.set(
        definition,
        groups.map((group) => this.#docstring(definition, group)),
      );
    }
    this.docstrings = [...this.#texts.values()].flat();
  }

  lookup(query: string, scope: string | undefined): Lookup {
    const meanings = this.#resolver.resolve(
      query,
      scope === undefined ? undefined : this.#graph.named(scope),
    );
    const found = meanings.filter(isDefinition).flatMap((definition) => this.#texts.get(definition) ?? []);
    const [first] = meanings;
    if (found.length > 0) return { found };
    if (first && !isDefinition(first))
      return { unknown: `it comes from ${first.external}, which is not part of this project` };
    return { missing: first ? "undocumented" : "undefined" };
  }

  membersOf(name: string, scope: string | undefined): Docstring[] | undefined {
    const within = scope === undefined ? undefined : this.#graph.named(scope);
    const holder = this.#graph.named(name)?.top ?? this.#resolver.resolve(name, within).find(isDefinition);
    if (!holder) return undefined;
    const members = new Set(withMembers(holder));
    if (!holder.parent) {
      members.clear();
      this.#gather(holder.module, members);
    }
    return [...members].filter((each) => !isHidden(each)).flatMap((each) => this.#texts.get(each) ?? []);
  }

  /** The module's own definitions in source order, then what it exports from others. */
  #gather(module: Module, members: Set<Definition>): void {
    if (members.has(module.top)) return;
    for (const each of withMembers(module.top)) members.add(each);
    for (const meaning of [...this.#graph.exportsOf(module).values()].filter(isDefinition)) {
      if (!meaning.parent) this.#gather(meaning.module, members);
      else for (const each of withMembers(meaning)) members.add(each);
    }
  }

  #docstring(definition: Definition, group: readonly Declaration[]): Docstring {
    const { module, parent } = definition;
    const { kind, label, range, comment } = (group.find((each) => each.comment) ?? group[0]) as Declaration;
    const naming = this.#names.of(definition);
    const signatures = group
      .flatMap((each) => each.signatures)
      .map((each) => renamed(each, definition, naming.name));
    const text = comment?.text ?? module.source.slice(range.start, range.start);
    const { dialect } = this.context.config;
    return {
      language: "javascript",
      ...naming,
      kind,
      label,
      signatures,
      memberOf: parent?.parent && this.#names.of(parent).name,
      definition: module.source.locate(range),
      text,
      markdown: true,
      parse: async () => {
        if (!comment) return { type: "root", children: [] };
        const prose = {
          text: text.text,
          dialect,
          at: positioner(text.text),
          targetOf: this.#targetsFrom(definition, signatures),
        };
        return new CommentRenderer(comment, prose, /\.[cm]?tsx?$/.test(module.path) ? "ts" : "js").render();
      },
    };
  }

  /** A link is an error only if nothing has its name. What exists but is on no page stays plain text. */
  #targetsFrom(definition: Definition, signatures: readonly string[]): TargetOf {
    return (written) => {
      const { module } = definition;
      const lexical =
        this.#resolver.resolve(written, module)[0] ?? this.#resolver.declarationReference(written, module);
      const nearby = this.#resolver.nearby(written, definition);
      const meaning = written.startsWith("#") || !lexical ? (nearby ?? lexical) : lexical;
      if (isDefinition(meaning)) return { target: addressOf(meaning), optional: true };
      const head = /[\w$]+/.exec(written)?.[0] ?? "";
      const isLocal =
        signatures.some((signature) => signature.split(/[^\w$]+/).includes(head)) &&
        !this.#graph.local(definition.module, head);
      const isForeign =
        head in globalThis ||
        PLATFORM.test(head) ||
        /^(external|event|node):|[!/]|^[a-z][\w-]*#/.test(written);
      return {
        target: written,
        optional:
          meaning !== undefined || isLocal || isForeign || this.#resolver.isInComputed(written, module),
      };
    };
  }
}

export const readJavaScriptApi = (context: ApiContext): Api => new JavaScriptApi(context);
