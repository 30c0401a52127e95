// Teaches Node's two module loaders to find and run the project's sources as its own build would.
import { readFileSync } from "node:fs";
import Module, {
  type LoadFnOutput,
  type LoadHook,
  type ResolveFnOutput,
  type ResolveHook,
} from "node:module";
import { extname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { programPath } from "../../../base/installation.js";
import { decodeIfUtf16, readText } from "../../../text/encoding.js";
import { isFile, packagesAround } from "../packages.js";
import type { Workspace } from "../steps.js";
import { unguarded } from "./guard.js";
import { fallback, sourceImport, workspaces } from "./locate.js";
import { cache, type Source, transpile, transpileNow } from "./transpile.js";
import { markTypeExports } from "./type-exports.js";

/** The parts of the CommonJS loader that every TypeScript runner extends, and the hooks of Node 22.15. */
const loader = Module as unknown as {
  _extensions: Record<string, (module: Compilable, path: string) => void>;
  _resolveFilename(specifier: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
  registerHooks?(hooks: object): void;
};

export interface Compilable {
  exports: unknown;
  _compile(code: string, path: string, format?: string): void;
}

const TRANSPILED = [".ts", ".mts", ".cts", ".tsx", ".jsx"];

/** Also the project's JavaScript in a form that Node refuses: UTF-16, or an ending in capitals. */
export function isTranspiled(path: string): boolean {
  const ending = extname(path);
  if (TRANSPILED.includes(ending.toLowerCase())) return true;
  if (!/^\.[cm]?js$/i.test(ending) || path.includes("node_modules") || !isFile(path)) return false;
  return ending !== ending.toLowerCase() || decodeIfUtf16(readFileSync(path)) !== undefined;
}

/** Whether TypeScript would compile this file to CommonJS, and it can run as that. */
export function isCommonJs(path: string): boolean {
  if (/\.[cm][jt]s$/i.test(path)) return /\.c[jt]s$/i.test(path);
  if (packagesAround(path)[0]?.manifest.type === "module") return false;
  return !/\bimport\.meta\b|^(?:\S.{0,200}= )?await /m.test(readText(path));
}

const pathOf = (url: string | undefined): string | undefined =>
  url?.startsWith("file:") ? fileURLToPath(url) : undefined;

const resolvedTo = (path: string): ResolveFnOutput => ({ url: pathToFileURL(path).href, shortCircuit: true });

function resolveAfter(error: unknown, specifier: string, parentUrl: string | undefined): ResolveFnOutput {
  const found = fallback(specifier, pathOf(parentUrl), "import");
  if (!found) throw error;
  return resolvedTo(found);
}

/** Sources that are meant for a compiler import JSON without saying so. */
const withJsonType = (resolved: ResolveFnOutput): ResolveFnOutput =>
  resolved.url.endsWith(".json") ? { ...resolved, importAttributes: { type: "json" } } : resolved;

/** What must be transpiled for an `import`. A file without `import` or `export` is left to `require`. */
function sourceAt(url: string): Source | "commonjs" | undefined {
  const path = pathOf(url);
  if (path === undefined || !isTranspiled(path)) return undefined;
  const code = readText(path);
  return /^[ \t]*(import\b|export\b(?! ?=))/m.test(code) || !isCommonJs(path)
    ? { code: markTypeExports(code, path), path, format: "module" }
    : "commonjs";
}

const loaded = (source: string): LoadFnOutput => ({ format: "module", source, shortCircuit: true });
const LEFT_TO_REQUIRE: LoadFnOutput = { format: "commonjs", shortCircuit: true };

export const resolve: ResolveHook = async (specifier, context, next) => {
  const source = sourceImport(specifier, pathOf(context.parentURL));
  if (source) return resolvedTo(source);
  try {
    return withJsonType(await next(specifier, context));
  } catch (error) {
    return withJsonType(resolveAfter(error, specifier, context.parentURL));
  }
};

export const load: LoadHook = async (url, context, next) => {
  const source = sourceAt(url);
  if (source === undefined) return next(url, context);
  return source === "commonjs" ? LEFT_TO_REQUIRE : loaded(await transpile(source));
};

const hooksInThread = {
  resolve(specifier: string, context: { parentURL?: string }, next: (...args: unknown[]) => ResolveFnOutput) {
    const source = sourceImport(specifier, pathOf(context.parentURL));
    if (source) return resolvedTo(source);
    try {
      return withJsonType(next(specifier, context));
    } catch (error) {
      return withJsonType(resolveAfter(error, specifier, context.parentURL));
    }
  },
  load(url: string, context: object, next: (...args: unknown[]) => LoadFnOutput) {
    const source = sourceAt(url);
    if (source === undefined) return next(url, context);
    if (source !== "commonjs") return loaded(transpileNow(source));
    const path = fileURLToPath(url);
    return { ...LEFT_TO_REQUIRE, source: transpileNow({ code: readText(path), path, format: source }) };
  },
};

/** What the thread that runs the hooks must know too. */
interface Shared {
  transpiled: string | undefined;
  known: Workspace[];
}

export function initialize({ transpiled, known }: Shared): void {
  cache.open(transpiled);
  for (const workspace of known) workspaces.set(workspace.folder, workspace);
}

function registerInThread(hooks: string): void {
  const code = `import { programs } from ${JSON.stringify(pathToFileURL(programPath("bundle")))};
    export const { ${hooks} } = await programs["node-driver"]();`;
  const data: Shared = { transpiled: cache.folder, known: [...workspaces.values()] };
  unguarded(() => Module.register(`data:text/javascript,${encodeURIComponent(code)}`, { data }));
}

let importHooked = false;

export function addWorkspace(workspace: Workspace): void {
  if (workspaces.has(workspace.folder)) return;
  workspaces.set(workspace.folder, workspace);
  if (importHooked && !loader.registerHooks) registerInThread("initialize");
}

/** Before Node 22.15 this starts a thread, so it waits for the first import that may need it. */
export function hookImport(): void {
  if (importHooked) return;
  importHooked = true;
  if (loader.registerHooks) loader.registerHooks(hooksInThread);
  else registerInThread("initialize, resolve, load");
}

export function hookRequire(): void {
  // Node gives a file with any other ending to its handler of `.js`.
  const native = loader._extensions[".js"];
  for (const ending of [".js", ...TRANSPILED]) {
    loader._extensions[ending] = (module, path) =>
      isTranspiled(path)
        ? module._compile(transpileNow({ code: readText(path), path, format: "commonjs" }), path, "commonjs")
        : native?.(module, path);
  }
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, ...rest) {
    try {
      return resolveFilename.call(this, specifier, parent, ...rest);
    } catch (error) {
      const found = fallback(specifier, parent?.filename, "require");
      if (!found) throw error;
      return found;
    }
  };
}
