import Module from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { entryFile, isRelative, readPackage, sourceFileAt, type Way } from "../packages.js";
import { withCauseOfImport } from "./causes.js";
import { type Compilable, hookImport, isCommonJs, isTranspiled } from "./hooks.js";
import type { Loading } from "./loading.js";
import { isInstalled, ownPackageFile, requiredFile } from "./locate.js";
import { isPlainJavaScript } from "./plain-imports.js";
import { cache, loadSucrase } from "./transpile.js";

export type Namespace = Record<string, unknown>;

/** The ES modules that this process has loaded, by path. */
const imported = new Map<string, Namespace>();

/** Loads modules for the examples of one file. */
export class Modules {
  /** Set-up code belongs to the project, so its paths start from the root. */
  rootFirst = false;
  readonly require: NodeJS.Require;
  readonly #native: NodeJS.Require;
  readonly #import: (specifier: string, options?: object) => Promise<Namespace>;
  readonly #located = new Map<string, string>();

  constructor(
    private readonly file: string,
    private readonly root: string,
    private readonly loading: Loading,
  ) {
    this.#native = Module.createRequire(file);
    const require = (specifier: string): unknown => {
      const target = this.locate(specifier, "require") ?? specifier;
      try {
        return loading.required(target, () => this.#native(target));
      } catch (error) {
        throw target === specifier ? withCauseOfImport(error, specifier, file) : error;
      }
    };
    this.require = Object.assign(require, this.#native);
    // Code compiled under the file's name looks for packages from there.
    const importer = new Module(file) as unknown as Compilable;
    importer._compile(
      "module.exports = (name, options) => import(name, options)",
      join(dirname(file), "[example]"),
    );
    this.#import = importer.exports as () => Promise<Namespace>;
  }

  /** For an example's own `import`. */
  async import(specifier: string, options?: object): Promise<Namespace> {
    if (Module.isBuiltin(specifier)) return this.#import(specifier);
    const path = this.locate(specifier, "import");
    if (path) return this.loading.imported(path, () => this.#importFile(path));
    if (!isInstalled(specifier, this.file)) hookImport();
    return this.loading
      .imported(specifier, () => this.#importPackage(specifier, options))
      .catch((error) => Promise.reject(withCauseOfImport(error, specifier, this.file)));
  }

  /** For a module whose names the examples get without asking. */
  provide(path: string): Promise<Namespace> {
    return this.loading.provided(path, () => this.#importFile(path));
  }

  /** The file of the project's own that a specifier means, if any. */
  locate(specifier: string, way: Way): string | undefined {
    const key = `${way} ${this.rootFirst} ${specifier}`;
    const path = this.#located.get(key) ?? this.#search(specifier, way);
    if (path !== undefined) this.#located.set(key, path);
    return path;
  }

  /** Docs are written for a bundler, which adds a missing ending, and sees every name of a CommonJS module. */
  async #importPackage(specifier: string, options?: object): Promise<Namespace> {
    const path = requiredFile(specifier, this.file);
    const namespace = await this.#import(specifier, options).catch((error: NodeJS.ErrnoException) =>
      path && /^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT)$/.test(error.code ?? "")
        ? this.#import(pathToFileURL(path).href, options)
        : Promise.reject(error),
    );
    const exports = path && this.#native.cache[path]?.exports;
    if (!exports || exports !== namespace.default) return namespace;
    const isMissing = Object.keys(exports).some((name) => !(name in namespace));
    return isMissing ? Object.assign(Object.create(null), exports, namespace) : namespace;
  }

  async #importFile(path: string): Promise<Namespace> {
    const known = imported.get(path);
    if (known) return known;
    if (isTranspiled(path) && !cache.isWarm && (isCommonJs(path) || "registerHooks" in Module))
      await loadSucrase();
    if (/\.(cjs|json)$/.test(path) || (isTranspiled(path) && isCommonJs(path)))
      return namespaceOf(this.#native(path));
    if (isPlainJavaScript(path)) this.#preload(path);
    else hookImport();
    const namespace = await this.#import(pathToFileURL(path).href);
    // Node guesses the names of a CommonJS module from its text, and misses some.
    const commonJs = this.#native.cache[path];
    if (commonJs && commonJs.exports === namespace.default) return namespaceOf(commonJs.exports);
    imported.set(path, namespace);
    return namespace;
  }

  /** `require` loads hundreds of ES modules in half the time that `import` takes while callbacks are tracked. */
  #preload(path: string): void {
    if (!Reflect.get(process.features, "require_module") || isCommonJs(path)) return;
    try {
      this.#native(path);
    } catch {
      // The import meets the same error, or can wait for a top-level `await`.
    }
  }

  #search(specifier: string, way: Way): string | undefined {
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
