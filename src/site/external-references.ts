import { readFile, realpath } from "node:fs/promises";
import { resolve } from "node:path";
import type { Link } from "mdast";
import { parse as parseToml } from "smol-toml";
import { addTo, groupBy } from "../base/collections.js";
import { describeSystemError } from "../base/errors.js";
import { isInside } from "../text/source-store.js";
import { request } from "./checks/request.js";
import type { SiteContext } from "./context.js";
import type { Draft, Placed } from "./draft.js";
import { decodeInventory, type ForeignItem } from "./inventory.js";
import { report, reportDoubt } from "./passage.js";
import { queryOf } from "./references.js";

interface Inventory {
  url: string;
  /** By name. A method is also under its function's name, after all that have that very name. */
  items: Map<string, ForeignItem[]>;
}

const ROLE = /^:(?:([\w-]+):)?([\w-]+):(`.+`)$/s;

/** The form in which DocInventories writes one: a list of entries for each `[[domain.role]]`. */
function decodeToml(bytes: Buffer): ForeignItem[] {
  const tablesOf = (value: unknown): [string, unknown][] =>
    typeof value === "object" && value ? Object.entries(value) : [];
  return tablesOf(parseToml(bytes.toString())).flatMap(([domain, roles]) =>
    tablesOf(roles).flatMap(([role, entries]) =>
      (Array.isArray(entries) ? entries : []).map(({ name, uri }) => ({
        name: String(name),
        domain,
        role,
        address: String(uri ?? "").replace(/\$$/, () => name),
      })),
    ),
  );
}

function byName(items: readonly ForeignItem[]): Inventory["items"] {
  const named = groupBy(items, ({ name }) => name);
  for (const item of items)
    if (item.role === "method") addTo(named, item.name.replace(/-(Union|N?Tuple)\{.*/, ""), item);
  return named;
}

/** Resolves `@extref` from the inventories of other projects. Each is read when a link first needs it. */
export class ExternalReferences {
  readonly #inventories = new Map<string, Promise<Inventory | undefined>>();

  constructor(private readonly context: SiteContext) {}

  async resolve(placed: Placed<Link>, draft: Draft): Promise<void> {
    const url = await this.#find(placed);
    if (url === undefined) draft.replace(placed, placed.node.children);
    else placed.node.url = url;
  }

  /** The address of a name in any inventory; `unread` if it may be in one that could not be read. */
  async addressOf(name: string): Promise<{ url: string } | "unread" | undefined> {
    const all = await Promise.all(
      Object.keys(this.context.project.config.inventories).map((each) => this.#inventory(each)),
    );
    const inventory = all.find((each) => each?.items.has(name));
    if (!inventory) return all.includes(undefined) ? "unread" : undefined;
    return { url: inventory.url.replace(/\/?$/, "/") + inventory.items.get(name)?.[0]?.address };
  }

  async #find({ node, spot }: Placed<Link>): Promise<string | undefined> {
    const configured = Object.keys(this.context.project.config.inventories);
    const written = node.url.slice("@extref".length).trim().replace(/\s+/g, " ");
    const named = configured.find((name) => `${written} `.startsWith(`${name} `));
    const target = written.slice(named?.length ?? 0).trim();
    const [, domain, role, quoted] = ROLE.exec(target) ?? [];
    const { text, label } = queryOf(node, quoted ?? target);
    const fits = (item: ForeignItem): boolean =>
      (domain ?? item.domain) === item.domain && (role ?? item.role) === item.role;

    // A name that starts with a project's name is most likely in that project.
    const projects = named
      ? [named]
      : configured.toSorted((a, b) => Number(text.startsWith(`${b}.`)) - Number(text.startsWith(`${a}.`)));
    const searched: Inventory[] = [];
    for (const project of projects) {
      const inventory = await this.#inventory(project);
      if (!inventory) continue;
      const item = [text, label, label.toLowerCase()]
        .flatMap((name) => inventory.items.get(name) ?? [])
        .find(fits);
      if (item) return inventory.url.replace(/\/?$/, "/") + item.address;
      searched.push(inventory);
    }
    const help = "Name the other project's site under `inventories`.";
    if (projects.length === 0 && spot.passage.dialect.runsCode)
      reportDoubt(spot, `cannot resolve @extref "${text}": no inventory is known`, help, "no inventory");
    else if (!named && this.context.tolerated.has("external-reference"))
      reportDoubt(
        spot,
        `cannot resolve @extref "${text}", unless it is in an inventory whose address is computed`,
        help,
        "no inventory",
      );
    else if (searched.length === projects.length) {
      const cause =
        projects.length > 0
          ? `it is not in the inventory of ${projects.join(" or ")}`
          : "no inventory is known";
      const closest = searched
        .map(({ items }) => this.context.hints.nearest(text, items.keys()))
        .find(Boolean);
      const fallback = projects.length > 0 ? "Write the name as that project's objects.inv has it." : help;
      report(spot, {
        rule: "reference",
        message: `cannot resolve @extref "${text}": ${cause}`,
        help: closest ? `The closest is "${closest}".` : fallback,
      });
    }
    return undefined;
  }

  #inventory(name: string): Promise<Inventory | undefined> {
    const loading = this.#inventories.get(name) ?? this.#load(name);
    this.#inventories.set(name, loading);
    return loading;
  }

  async #load(name: string): Promise<Inventory | undefined> {
    const { project, findings } = this.context;
    const entry = project.config.inventories[name] ?? "";
    const { url, inventory = `${url.replace(/\/?$/, "/")}objects.inv` } =
      typeof entry === "string" ? { url: entry } : entry;
    const isRemote = /^https?:\/\//i.test(inventory);
    try {
      const bytes = await (isRemote ? this.#download(inventory) : this.#readFile(inventory));
      return { url, items: byName(inventory.endsWith(".toml") ? decodeToml(bytes) : decodeInventory(bytes)) };
    } catch (error) {
      findings.report({
        rule: "reference",
        // Another site's bad day is not this project's fault.
        severity: isRemote ? "warning" : "error",
        message: `cannot read the inventory of ${name} at ${inventory}: ${describeSystemError(error)}`,
        help: "References to it are unchecked, and are shown as text. To check them, keep a copy of its objects.inv in the repository.",
        ...project.locateConfig(["inventories", name]),
      });
      return undefined;
    }
  }

  async #download(url: string): Promise<Buffer> {
    if (this.context.project.options.offline) throw new Error("docmend is running offline");
    const answer = await request(url, {
      seconds: this.context.project.config.linkcheck_timeout,
      wantsBody: true,
    });
    if (answer.fault !== undefined) throw new Error(answer.fault);
    return answer.body;
  }

  async #readFile(path: string): Promise<Buffer> {
    const { root, sources } = this.context.project;
    const real = await realpath(resolve(root, path));
    if (!isInside(sources.top, real)) throw new Error("it is outside the repository");
    return readFile(real);
  }
}
