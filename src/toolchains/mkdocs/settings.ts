import { posix } from "node:path";
import { groupBy } from "../../base/collections.js";
import { field, isMapping, items } from "../../base/untyped.js";
import type { ToolContext } from "../../model/toolchain.js";
import type { Location } from "../../text/source-file.js";
import { YamlFile } from "../../text/yaml-file.js";
import { pathFrom } from "../site-settings.js";

/** One value of mkdocs.yml, with what the files that it inherits from add to it. Nothing is run. */
export class Setting {
  constructor(
    /** The value in each file that has it. The first goes before the others. */
    private readonly layers: readonly {
      yaml: Pick<YamlFile, "tag" | "spelling" | "locate">;
      value: unknown;
    }[],
    private readonly path: readonly PropertyKey[] = [],
    private readonly parent?: Setting,
  ) {}

  get isSet(): boolean {
    return this.layers.length > 0;
  }

  get tag(): string | undefined {
    return this.layers[0]?.yaml.tag(this.path);
  }

  /** For `!ENV [NAME, default]` that is the default. Undefined where only Python could tell. */
  get value(): unknown {
    const { tag } = this;
    const value = this.layers[0]?.value;
    if (tag === "!ENV") return Array.isArray(value) && value.length > 1 ? value.at(-1) : undefined;
    return tag === undefined || !tag.includes("python/") ? value : undefined;
  }

  /** A scalar as it is written. */
  get text(): string | undefined {
    const { value } = this;
    if (value === undefined || typeof value === "object") return undefined;
    return typeof value === "string" ? value : (this.layers[0]?.yaml.spelling(this.path) ?? String(value));
  }

  get place(): Location {
    return this.layers[0]?.yaml.locate(this.path) ?? (this.parent as Setting).place;
  }

  /** Mappings are merged key by key; a list replaces the one that it inherits. */
  get(...keys: string[]): Setting {
    return keys.reduce<Setting>((setting, key) => {
      const end = setting.layers.findIndex(({ value }) => !isMapping(value));
      const layers = setting.layers
        .slice(0, end < 0 ? undefined : end)
        .flatMap(({ yaml, value }) =>
          Object.hasOwn(value as object, key) ? [{ yaml, value: field(value, key) }] : [],
        );
      return new Setting(layers, [...setting.path, key], setting);
    }, this);
  }

  get entries(): [string, Setting][] {
    const keys = this.layers
      .toReversed()
      .flatMap(({ value }) => (isMapping(value) ? Object.keys(value) : []));
    return [...new Set(keys)]
      .map((key): [string, Setting] => [key, this.get(key)])
      .filter(([, it]) => it.isSet);
  }

  /** The items of a list. A scalar is a list of one. */
  get list(): Setting[] {
    const [first] = this.layers;
    if (this.text !== undefined) return [this];
    if (!first || this.tag === "!ENV") return [];
    return items(first.value).map(
      (value, at) => new Setting([{ ...first, value }], [...this.path, at], this),
    );
  }

  get texts(): string[] {
    return this.list.flatMap(({ text }) => text ?? []);
  }

  /** The value with all that it inherits, as plain data. */
  get merged(): unknown {
    if (!isMapping(this.value)) return this.value;
    return Object.fromEntries(this.entries.map(([key, setting]) => [key, setting.merged]));
  }

  /** Plugins and extensions are a mapping, or a list of names and mappings. Each is given with its options. */
  get named(): Map<string, Setting> {
    const listed = this.list.flatMap((item): [string, Setting][] =>
      item.text === undefined ? item.entries : [[item.text, item]],
    );
    const all = [...this.entries, ...listed].filter(([, options]) => options.get("enabled").value !== false);
    return new Map(
      all.map(([name, options]) => [name.replace(/^(markdown\.extensions\.|material\/)/, ""), options]),
    );
  }
}

/** Undefined if a file cannot be read, which is reported. */
export async function readSettings(path: string, context: ToolContext): Promise<Setting | undefined> {
  const layers: { yaml: YamlFile; value: unknown }[] = [];
  for (let file = await context.sources.read(path); file; ) {
    const yaml = new YamlFile(file, { foreignTags: true });
    if (yaml.value === undefined) {
      // MkDocs reads YAML more leniently, so it may build the site all the same.
      for (const problem of yaml.problems.slice(0, 1))
        context.report({
          ...problem,
          severity: "warning",
          message: `${problem.message}, so these settings are not used`,
        });
      return undefined;
    }
    layers.push({ yaml, value: yaml.value });
    const inherited = new Setting(layers.slice(-1)).get("INHERIT");
    if (inherited.text === undefined) return new Setting(layers);
    const parent = pathFrom(posix.dirname(file.path), inherited.text);
    const isCircle = layers.some((layer) => layer.yaml.file.path === parent);
    file = parent === undefined || isCircle ? undefined : await context.sources.readIfPresent(parent);
    if (file) continue;
    context.report({
      rule: "config",
      severity: "warning",
      message: `INHERIT names ${inherited.text}, which ${isCircle ? "inherits from this file" : "is not a file of the repository"}, so its settings are not used`,
      help: "Give the path of another settings file, from the folder of this one.",
      ...inherited.place,
    });
    return new Setting(layers);
  }
  return undefined;
}

/** A folder's mkdocs.yml. If it has only the likes of mkdocs-base.yml, the one that is most like a published site's. */
export async function oneForEachFolder(files: readonly string[], context: ToolContext): Promise<string[]> {
  const chosen: string[] = [];
  for (const paths of groupBy(files, (path) => posix.dirname(path)).values()) {
    const usual = paths.filter((path) => /(^|\/)mkdocs\.ya?ml$/.test(path));
    const named: { path: string; hasUrl: boolean }[] = [];
    for (const path of usual.length > 0 ? [] : paths) {
      const settings = await readSettings(path, { ...context, report() {} });
      if (settings?.get("site_name").isSet) named.push({ path, hasUrl: settings.get("site_url").isSet });
    }
    const path = usual[0] ?? (named.find(({ hasUrl }) => hasUrl) ?? named[0])?.path;
    if (path !== undefined) chosen.push(path);
  }
  return chosen;
}
