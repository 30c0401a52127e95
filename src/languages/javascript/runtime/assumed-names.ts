// The names that an example uses and never defines, because its reader knows what they mean.
import { isBuiltin } from "node:module";
import { readText } from "../../../text/encoding.js";
import { camelCase } from "../packages.js";
import type { CompiledRequest } from "../steps.js";
import { documentedBy, type Entries, entriesAbove } from "./entries.js";
import type { Modules, Namespace } from "./modules.js";

/** A name's value, or why it has none: the package lacks it, or could not be loaded. */
export type Meaning = { get: () => unknown } | { lost: string } | { error: unknown };

/** `_`, `$` and `R`: by custom, these stand for a whole library. */
const SHORT_NAME = /^([_$]|[A-Z])$/;

const hasAll = (value: unknown, members: readonly string[]): boolean =>
  Object(value) === value && members.every((member) => member in Object(value));

/** A module as `import * as`, a default import or `require` gives it, whichever has these members. */
function whole(namespace: Namespace, members: readonly string[]): Meaning {
  const isDefault =
    "default" in namespace && (hasAll(namespace.default, members) || !hasAll(namespace, members));
  return { get: () => (isDefault ? namespace.default : namespace) };
}

const exportOf = (namespace: Namespace, name: string): Meaning | undefined =>
  name in namespace ? { get: () => namespace[name] } : undefined;

export class AssumedNames {
  readonly #meanings = new Map<string, Meaning | undefined>();
  /** The modules that a name was looked for in, and found. */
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
    for (const [name] of free) {
      if (this.#meanings.has(name)) continue;
      const members = free.flatMap(([each, own]) => (each === name ? own : []));
      const own = await this.#fromProject(name, members).catch((error): Meaning => ({ error }));
      this.#meanings.set(name, own && "get" in own ? own : (this.#fromNode(name, members) ?? own));
    }
  }

  async #load(path: string): Promise<Namespace> {
    const namespace = await this.modules.provide(path);
    this.libraries.add(namespace).add(namespace.default);
    return namespace;
  }

  async #fromProject(name: string, members: string[]): Promise<Meaning | undefined> {
    const entries = documentedBy(this.request.file);
    for (const path of entries ? entriesAbove(this.request.file, entries) : []) {
      const found = exportOf(await this.#load(path), name);
      if (found) return found;
    }
    return (await this.#fromReadme(name, members)) ?? (entries && this.#fromPackage(name, members, entries));
  }

  async #fromReadme(name: string, members: string[]): Promise<Meaning | undefined> {
    const { specifier, imported } = this.request.readme.find(({ local }) => local === name) ?? {};
    const path = specifier && this.modules.locate(specifier, "import");
    if (!path || imported === undefined) return undefined;
    const namespace = await this.#load(path);
    if (imported === "*" && hasAll(namespace, members)) return { get: () => namespace };
    if (imported === "*" || imported === "default") return whole(namespace, members);
    return exportOf(namespace, imported) ?? { lost: imported };
  }

  async #fromPackage(name: string, members: string[], entries: Entries): Promise<Meaning | undefined> {
    const main = entries.main === undefined ? {} : await this.#load(entries.main);
    const exported = exportOf(main, name);
    if (exported) return exported;
    const packageName = camelCase(entries.name.replace(/^@.*\/|[.-]js$/g, ""));
    const isPackage = name.toLowerCase() === packageName.toLowerCase() || name === Object(main.default).name;
    const isShort =
      SHORT_NAME.test(name) && members.some((each) => each in main || each in Object(main.default));
    if (entries.main !== undefined && (isPackage || isShort)) return whole(main, members);

    // Loading an entry may be slow or need more packages, so only those are asked that spell the name.
    const asked = entries.parts.filter((path) =>
      readText(path)
        .split(/[^\w$]+/)
        .includes(name),
    );
    const loaded = await Promise.all(asked.map((path) => this.#load(path).catch((): Namespace => ({}))));
    const holders = loaded.filter((namespace) => name in namespace);
    const [first] = holders;
    return first && holders.every((each) => each[name] === first[name]) ? exportOf(first, name) : undefined;
  }

  /** As at Node's prompt, but only where `path.join` shows that `path` is the module. */
  #fromNode(name: string, members: string[]): Meaning | undefined {
    if (!isBuiltin(name) || (members.length === 0 && name !== "assert")) return undefined;
    const module = this.modules.require(name);
    return hasAll(module, members) ? { get: () => module } : undefined;
  }
}
