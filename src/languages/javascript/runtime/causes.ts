// Tells from an error why an example could not run.
import { join } from "node:path";
import { field } from "../../../base/untyped.js";
import type { Cause } from "../../../model/language.js";
import { LOCK_FILES } from "../lock-files.js";
import {
  entryTargets,
  exportTable,
  foldersUpFrom,
  isFile,
  isRelative,
  packageNameOf,
  packagesAround,
  subpathIn,
} from "../packages.js";
import { Refusal } from "./guard.js";
import { isInstalled, ownPackages } from "./locate.js";

// A browser also has `name`, `open` and `event`, but by those an example more often means its own.
const BROWSER = new RegExp(
  `^(${`window self document location history navigator screen localStorage sessionStorage indexedDB caches
  customElements alert confirm getComputedStyle getSelection matchMedia requestAnimationFrame cancelAnimationFrame
  requestIdleCallback createImageBitmap devicePixelRatio innerWidth innerHeight addEventListener jQuery
  XMLHttpRequest XMLSerializer WebSocket EventSource FileReader FileList Image ImageData Audio AudioContext Path2D
  OffscreenCanvas Notification Element Document DocumentFragment NodeList ShadowRoot CSS (HTML|SVG)\\w*Element
  DOM(Parser|Rect|Matrix|Point) (Mutation|Resize|Intersection)Observer (Mouse|Keyboard|Pointer|Touch|Focus)Event`
    .split(/\s+/)
    .join("|")})$`,
);
/** Standard globals that some of the supported versions of Node.js lack. */
const NEWER = [
  "Temporal",
  "Iterator",
  "Float16Array",
  "DisposableStack",
  "AsyncDisposableStack",
  "SuppressedError",
  "URLPattern",
];
/** The same for methods, by how an error names them. */
const NEWER_METHOD =
  /\b(Promise\.(?:withResolvers|try)|(?:Object|Map)\.groupBy|Array\.fromAsync|RegExp\.escape|Error\.isError|Math\.(?:f16round|sumPrecise)|Uint8Array\.from(?:Base64|Hex)) is not a function/;
const NODE_22_METHOD =
  /(?:\.(?:values|keys|entries)\(\.\.\.\)\.(?=map|filter|take|drop|flatMap|reduce|toArray|forEach|some|every|find)|[sS]et\w*\.(?=union|intersection|difference|symmetricDifference|is\w+(?:Of|From)))(\w+) is not a function/;
const ASSET = /\.(s?css|less|svg|png|jpe?g|gif|webp|vue|svelte|astro|mdx)$/;
const DEPENDENCIES = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

const known = new WeakMap<object, Cause>();

/** For an error that the driver throws itself. */
export function because<Thrown extends object>(cause: Cause | undefined, error: Thrown): Thrown {
  if (cause) known.set(error, cause);
  return error;
}

export const unchecked = (reason: string): Cause => ({ kind: "unchecked", reason });

const tooNew = (name: string): Cause =>
  unchecked(`uses \`${name}\`, which Node.js ${process.versions.node} does not have`);

/** The name that a ReferenceError is about. */
const missingName = (error: unknown): string | undefined =>
  error instanceof ReferenceError ? /^(\S+) is not defined$/.exec(error.message)?.[1] : undefined;

function ofName(name: string, { stack = "" }: Error): Cause | undefined {
  if (BROWSER.test(name)) return unchecked(`seems to need a browser, since it uses \`${name}\``);
  if (name === "Deno" || name === "Bun")
    return unchecked(`needs ${name}, and docmend runs examples with Node.js`);
  if (NEWER.includes(name)) return tooNew(name);
  if (/^__[A-Z_]+__$/.test(name)) return unchecked(`seems to need a bundler, which would define \`${name}\``);
  // A name that the project's own code lacks is a fault of that code.
  const [frame = "[example]"] = /^\s+at .*/m.exec(stack) ?? [];
  return frame.includes("[example]") ? { kind: "unknown-name", name } : undefined;
}

function howToInstall(name: string, file: string): string {
  const isListed = packagesAround(file).some(({ manifest }) =>
    DEPENDENCIES.some((key) => field(manifest[key], name)),
  );
  const locks = [...foldersUpFrom(file)].flatMap((folder) =>
    LOCK_FILES.filter((each) => isFile(join(folder, each.file))),
  );
  const command = `${locks[0]?.tool ?? "npm"} install`;
  return isListed
    ? `Run \`${command}\` before docmend.`
    : `Add ${name} to the devDependencies in package.json, and run \`${command}\` before docmend.`;
}

function ofImport({ code, message }: NodeJS.ErrnoException, file: string): Cause | undefined {
  if (code === "ERR_UNSUPPORTED_ESM_URL_SCHEME" && /protocol '(https?|jsr|npm):'/.test(message))
    return unchecked("imports from an address, which Node.js cannot do");
  if (code === "ERR_UNKNOWN_FILE_EXTENSION" && ASSET.test(message))
    return unchecked(`needs a bundler to import a ${ASSET.exec(message)?.[0]} file`);
  if (code !== "MODULE_NOT_FOUND" && code !== "ERR_MODULE_NOT_FOUND") return undefined;
  const specifier = /^Cannot find (?:package|module) '([^']+)'/.exec(message)?.[1];
  // Neither a path, nor an alias such as `@/box` or `~/box`.
  if (specifier === undefined || isRelative(specifier) || !/^(@[\w.-]+\/)?\w[\w.-]*(\/|$)/.test(specifier))
    return undefined;
  const name = packageNameOf(specifier);
  if (isInstalled(name, file) || ownPackages(name, file).length > 0) return undefined;
  return { kind: "missing-dependency", name, help: howToInstall(name, file) };
}

/** For an import that led to no file of the project. If it names one of its packages, this notes what is lacking. */
export function withCauseOfImport(error: unknown, specifier: string, file: string): unknown {
  const owner = ownPackages(specifier, file).at(-1);
  const subpath = owner && subpathIn(owner, specifier);
  const isNotFound = /MODULE_NOT_FOUND|PATH_NOT_EXPORTED/.test(String(field(error, "code")));
  if (!owner || !subpath || !isNotFound || !(error instanceof Error)) return error;
  const table = exportTable(owner);
  const [target] = entryTargets(owner, subpath, "import");
  // Without `exports`, any path may be one that only a build makes.
  const isPromised = target !== undefined && (!table || Object.hasOwn(table, subpath));
  const isBuilt = entryTargets(owner, ".", "import").some((each) => isFile(join(owner.folder, each)));
  if (isPromised && !isBuilt)
    return because(unchecked(`needs a build, since no source was found for ${specifier}`), error);
  error.message = `Cannot find module '${specifier}'`;
  return because({ kind: "lost-name", name: specifier }, error);
}

/** `file` holds the example. */
export function causeOf(error: unknown, file: string): Cause | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error instanceof Refusal) return unchecked(error.reason);
  const method = error instanceof TypeError && NEWER_METHOD.exec(error.message)?.[1];
  if (method) return tooNew(method);
  const helper =
    error instanceof TypeError && !("Iterator" in globalThis) && NODE_22_METHOD.exec(error.message)?.[1];
  if (helper) return tooNew(helper);
  const name = missingName(error);
  return known.get(error) ?? (name === undefined ? ofImport(error, file) : ofName(name, error));
}
