import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import type { Modules } from "./modules.js";
import type { Names } from "./names.js";
import { Logged } from "./observe.js";
import type { Probes } from "./probes.js";

const consoleThat = (call: (values: unknown[], method: string) => unknown): object =>
  new Proxy(
    {},
    {
      get:
        (_target, method: string) =>
        (...values: unknown[]) =>
          call(values, method),
    },
  );

/** What compiled examples call. */
export function runtimeCalls(file: string, modules: Modules, probes: Probes, names: () => Names): object {
  const noted: string[] = [];
  return {
    set: (name: string, value: unknown) => names().set(name, value),
    fix: (name: string, value: unknown) => names().fix(name, () => value),
    release: (released: string[]) => released.map((name) => names().scope.release(name)),
    bind: (specifier: string, bindings: [string, string][]) => names().bind(specifier, bindings),
    import: (specifier: unknown, options?: object) => modules.import(String(specifier), options),
    meta: { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) },
    console: consoleThat((values, method) => new Logged(values, method, noted.splice(0))),
    noting: (at: number) =>
      consoleThat((values, method) => {
        noted.splice(at, noted.length, format(...values));
        Reflect.get(console, method)(...values);
      }),
    threw: (id: number, error: unknown) => probes.threw(id, error),
    saw: (id: number, evaluate: (code: string) => unknown, value: unknown) => {
      probes.saw(id, value, evaluate);
      return value instanceof Logged ? Reflect.get(console, value.method)(...value.values) : value;
    },
  };
}
