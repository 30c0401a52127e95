import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { moduleResolve } from "import-meta-resolve";
import { UserError } from "../../base/errors.js";
import { field } from "../../base/untyped.js";

export interface PluginModule {
  factory: unknown;
  optionsSchema: unknown;
}

/** As `import` would from the project, and failing that as `require` would: each finds modules that the other does not. */
function resolveModule(name: string, root: string): URL | undefined {
  const from = pathToFileURL(join(root, "docmend.yml"));
  const attempts = [
    () => moduleResolve(name, from, new Set(["node", "import"])),
    () => pathToFileURL(createRequire(from).resolve(name)),
  ];
  for (const attempt of attempts) {
    try {
      const url = attempt();
      if (url.protocol === "file:" && existsSync(url)) return url;
    } catch {
      // The caller says that it was not found.
    }
  }
  return undefined;
}

function helpToFind(name: string, root: string): string {
  if (name.startsWith(".") || isAbsolute(name)) return "Give its path relative to the project's root.";
  if (existsSync(join(root, name))) return `A path must start with "./": write "./${name}".`;
  return "Install the package in the project first; in a workflow, add a step that does so.";
}

export async function importPlugin(name: string, root: string): Promise<PluginModule> {
  const url = resolveModule(name, root);
  if (!url) throw new UserError("it was not found", helpToFind(name, root));
  const namespace = await import(/* webpackIgnore: true */ url.href);
  // For CommonJS the default is `module.exports`, which a compiler may have given a `default` of its own.
  const exported = namespace.default;
  return {
    factory: field(exported, "default") ?? exported,
    optionsSchema: namespace.optionsSchema ?? exported?.optionsSchema,
  };
}
