import Module from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { entryFile, isRelative, readPackage, sourceFileAt } from "../packages.js";
import { type Compilable, hookImport, isCommonJs, isTranspiled, ownPackageFile } from "./hooks.js";
import { isInstalled, isPlainJavaScript } from "./plain-imports.js";
import { loadSucrase } from "./transpile.js";

export type Namespace = Record<string, unknown>;

/** Loads modules for the examples of one file. */
export class Modules {
  /** Set-up code belongs to the project, so its paths start from the root. */
  rootFirst = false;
  readonly require: NodeJS.Require;
  readonly #import: (specifier: string, options?: object) => Promise<Namespace>;

  constructor(
    private readonly file: string,
    private readonly root: string,
  ) {
    const native = Module.createRequire(file);
    const require = (specifier: string): unknown => native(this.#locate(specifier, "require") ?? specifier);
    this.require = Object.assign(require, native);
    // Code compiled under the file's name looks for packages from there.
    const importer = new Module(file) as unknown as Compilable;
    importer._compile(
      "module.exports = (name, options) => import(name, options)",
      join(dirname(file), "[example]"),
    );
    this.#import = importer.exports as () => Promise<Namespace>;
  }

  async import(specifier: string, options?: object): Promise<Namespace> {
    if (Module.isBuiltin(specifier)) return this.#import(specifier);
    const path = this.#locate(specifier, "import");
    if (path) return this.importFile(path);
    if (!isInstalled(specifier, this.file)) hookImport();
    return this.#import(specifier, options);
  }

  async importFile(path: string): Promise<Namespace> {
    if (isTranspiled(path) && (isCommonJs(path) || "registerHooks" in Module)) await loadSucrase();
    if (/\.(cjs|json)$/.test(path) || (isTranspiled(path) && isCommonJs(path)))
      return namespaceOf(this.require(path));
    if (!isPlainJavaScript(path)) hookImport();
    const namespace = await this.#import(pathToFileURL(path).href);
    // Node guesses the names of a CommonJS module from its text, and misses some.
    const commonJs = this.require.cache[path];
    return commonJs && commonJs.exports === namespace.default ? namespaceOf(commonJs.exports) : namespace;
  }

  #locate(specifier: string, way: "import" | "require"): string | undefined {
    if (Module.isBuiltin(specifier)) return undefined;
    if (!isRelative(specifier)) return ownPackageFile(specifier, this.file, way);
    const folders = this.rootFirst ? [this.root, dirname(this.file)] : [dirname(this.file), this.root];
    for (const folder of folders) {
      const path = resolve(folder, specifier);
      // `require("..")` means the package in that folder.
      const owner = readPackage(path);
      const found = (owner && entryFile(owner, ".", way)) ?? sourceFileAt(path);
      if (found) return found;
    }
    return undefined;
  }
}

/** What `import` would give for these CommonJS exports, with every name. */
function namespaceOf(exports: unknown): Namespace {
  const holder: Namespace = Object(exports);
  if (holder.__esModule && Object.hasOwn(holder, "default")) return holder;
  const namespace: Namespace = Object.create(null);
  for (const name of Object.keys(holder))
    Object.defineProperty(namespace, name, { enumerable: true, configurable: true, get: () => holder[name] });
  return Object.defineProperty(namespace, "default", { value: exports, enumerable: !holder.__esModule });
}
