// The names that an example uses and never defines, because its reader knows what they mean.
import { isBuiltin } from "node:module";
import { isModuleNamespaceObject } from "node:util/types";
import { groupBy } from "../../../base/collections.js";
import { readText } from "../../../text/encoding.js";
import { camelCase, isRelative } from "../packages.js";
import type { CompiledRequest } from "../steps.js";
import { documentedBy, type Entries, entriesAbove } from "./entries.js";
import type { Modules, Namespace } from "./modules.js";

/** A name's value, or why it has none: the package lacks it, or could not be loaded. */
export type Meaning = { get: () => unknown } | { lost: string } | { error: unknown };

/** `_`, `$` and `R`: by custom, these stand for a whole library. */
const SHORT_NAME = /^([_$]|[A-Z])$/;

const hasAll = (value: unknown, members: readonly string[]): boolean =>
  Object(value) === value && members.every((member) => member in Object(value));

/** In the manner of lodash, a bare `_` is the library too: it marks an argument that comes later. */
const isShortFor = (namespace: Namespace, name: string, members: readonly string[]): boolean =>
  SHORT_NAME.test(name) &&
  (members.some((each) => each in namespace || each in Object(namespace.default)) ||
    (name === "_" && members.length === 0 && "partial" in Object(namespace.default)));

/** A module as `import * as`, a default import or `require` gives it, whichever has these members. */
function whole(namespace: Namespace, members: readonly string[]): Meaning {
  const isDefault =
    "default" in namespace && (hasAll(namespace.default, members) || !hasAll(namespace, members));
  return { get: () => (isDefault ? namespace.default : namespace) };
}

/** `Maybe.map(…)` may mean the module where `Maybe` is also a class, and only the module has a `map`. */
export const fitting = (value: unknown, module: unknown, members: readonly string[]): unknown =>
  !hasAll(value, members) && members.length > 0 && hasAll(module, members) ? module : value;

function exportOf(namespace: Namespace, name: string, members: readonly string[]): Meaning | undefined {
  if (!Object.hasOwn(namespace, name)) return undefined;
  const twin = namespace[name.charAt(0).toLowerCase() + name.slice(1)];
  return { get: () => fitting(namespace[name], isModuleNamespaceObject(twin) && twin, members) };
}

/** Undefined also where two modules give the name different meanings. */
function onlyExportOf(namespaces: readonly Namespace[], name: string): Meaning | undefined {
  const holders = namespaces.filter((namespace) => Object.hasOwn(namespace, name));
  const [first] = holders;
  return first && holders.every((each) => each[name] === first[name]) ? exportOf(first, name, []) : undefined;
}

const wordsByFile = new Map<string, Set<string>>();

function spells(path: string, name: string): boolean {
  const words = wordsByFile.get(path) ?? new Set(readText(path).split(/[^\w$]+/));
  wordsByFile.set(path, words);
  return words.has(name);
}

export class AssumedNames {
  readonly #meanings = new Map<string, Meaning | undefined>();
  /** The modules that names were looked for in, and their default exports. */
  readonly libraries = new Set<unknown>();

  constructor(
    private readonly request: CompiledRequest,
    private readonly modules: Modules,
  ) {}

  /** Only after `learn`. */
  meaningOf(name: string): Meaning | undefined {
    return this.#meanings.get(name);
  }

  /** Loads what it takes to know these names. */
  async learn(free: readonly [name: string, members: string[]][]): Promise<void> {
    for (const [name, uses] of groupBy(free, ([each]) => each)) {
      const members = uses.flatMap(([, own]) => own);
      const own = await this.#fromProject(name, members).catch((error): Meaning => ({ error }));
      this.#meanings.set(name, own && "get" in own ? own : (this.#fromNode(name, members) ?? own));
    }
  }

  async #load(path: string): Promise<Namespace> {
    const namespace = await this.modules.provide(path);
    this.libraries.add(namespace).add(namespace.default);
    return namespace;
  }

  async #fromOneOf(paths: readonly string[], name: string): Promise<Meaning | undefined> {
    const loaded: Namespace[] = [];
    for (const path of paths) loaded.push(await this.#load(path).catch(() => ({})));
    return onlyExportOf(loaded, name);
  }

  async #fromProject(name: string, members: string[]): Promise<Meaning | undefined> {
    const { file, imports } = this.request;
    const entries = documentedBy(file);
    for (const path of entries ? entriesAbove(file, entries) : []) {
      const part = await this.#load(path);
      const found =
        exportOf(part, name, members) ?? (isShortFor(part, name, members) && whole(part, members));
      if (found) return found;
    }
    // A page that imports from `box/lids` is about that part.
    const specifiers = new Set(imports.map(({ specifier }) => specifier).filter((each) => !isRelative(each)));
    const parts = [...specifiers].flatMap((each) => this.modules.locate(each, "import") ?? []);
    return (
      (await this.#fromOneOf(
        parts.filter((path) => path !== entries?.main),
        name,
      )) ??
      (await this.#fromReadme(name, members)) ??
      (entries && this.#fromPackage(name, members, entries))
    );
  }

  async #fromReadme(name: string, members: string[]): Promise<Meaning | undefined> {
    const { specifier, imported } = this.request.readme.find(({ local }) => local === name) ?? {};
    const path = specifier && this.modules.locate(specifier, "import");
    if (!path || imported === undefined) return undefined;
    const namespace = await this.#load(path);
    if (imported === "*" && hasAll(namespace, members)) return { get: () => namespace };
    if (imported === "*" || imported === "default") return whole(namespace, members);
    return exportOf(namespace, imported, members) ?? { lost: imported };
  }

  async #fromPackage(name: string, members: string[], entries: Entries): Promise<Meaning | undefined> {
    const main = entries.main === undefined ? {} : await this.#load(entries.main);
    const exported = exportOf(main, name, members);
    if (exported) return exported;
    const packageName = camelCase(entries.name.replace(/^@.*\/|[.-]js$/g, ""));
    const isPackage = name.toLowerCase() === packageName.toLowerCase() || name === Object(main.default).name;
    if (entries.main !== undefined && (isPackage || isShortFor(main, name, members)))
      return whole(main, members);
    const inner = Object.values(main).filter(isModuleNamespaceObject) as Namespace[];
    // Loading a part may be slow or need more packages, so only those are asked that spell the name.
    const likely = entries.parts.filter((each) => spells(each, name));
    return onlyExportOf(inner, name) ?? this.#fromOneOf(likely, name);
  }

  /** As at Node's prompt, but only where `path.join` shows that `path` is the module. */
  #fromNode(name: string, members: string[]): Meaning | undefined {
    if (!isBuiltin(name) || (members.length === 0 && name !== "assert")) return undefined;
    const module = this.modules.require(name);
    return hasAll(module, members) ? { get: () => module } : undefined;
  }
}
