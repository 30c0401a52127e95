import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { readText } from "../../text/encoding.js";
import { foldersUpFrom, isFile, isRelative, matchPattern, sourceFileAt } from "./packages.js";

/** The compiler options that change how code runs. Paths are absolute. */
export interface CompilerOptions {
  experimentalDecorators?: boolean;
  emitDecoratorMetadata?: boolean;
  useDefineForClassFields?: boolean;
  jsxImportSource?: string;
  baseUrl?: string;
  paths?: Record<string, string[]>;
  /** The folder of the file that gives `paths`. */
  pathsBase?: string;
}

const STRING = /"(?:\\.|[^"\\\n])*"?/.source;
const COMMENT = new RegExp(`(${STRING})|//.*|/\\*[^]*?(?:\\*/|$)|^\uFEFF`, "g");
const LAST_COMMA = new RegExp(`(${STRING})|,(?=\\s*[}\\]])`, "g");

function locateBase(name: string, from: string): string {
  if (!isRelative(name))
    return createRequire(from).resolve(name.endsWith(".json") ? name : `${name}/tsconfig.json`);
  const path = resolve(dirname(from), name);
  return isFile(path) ? path : `${path}.json`;
}

/** A file that cannot be read gives no options: the project's own compiler is the one to complain. */
function readOptions(locate: () => string, chain: readonly string[] = []): CompilerOptions {
  try {
    const path = locate();
    if (chain.includes(path)) return {};
    const json = JSON.parse(readText(path).replace(COMMENT, "$1").replace(LAST_COMMA, "$1"));
    const own: CompilerOptions = { ...json.compilerOptions };
    if (own.baseUrl) own.baseUrl = resolve(dirname(path), own.baseUrl);
    if (own.paths) own.pathsBase = dirname(path);
    const bases = [json.extends ?? []]
      .flat()
      .map((name) => readOptions(() => locateBase(name, path), [...chain, path]));
    return Object.assign({}, ...bases, own);
  } catch {
    return {};
  }
}

/** Reads the nearest tsconfig.json or jsconfig.json of each folder once. */
export class ProjectSettings {
  readonly #byFolder = new Map<string, CompilerOptions>();

  optionsFor(file: string): CompilerOptions {
    const folder = dirname(file);
    let options = this.#byFolder.get(folder);
    if (!options) {
      const path = [...foldersUpFrom(folder)]
        .flatMap((each) => [join(each, "tsconfig.json"), join(each, "jsconfig.json")])
        .find(isFile);
      options = path ? readOptions(() => path) : {};
      this.#byFolder.set(folder, options);
    }
    return options;
  }

  /** The file that `paths` or `baseUrl` gives a bare specifier. */
  aliased(specifier: string, importer: string): string | undefined {
    const { paths, baseUrl, pathsBase = "" } = this.optionsFor(importer);
    const { value = [], star = "" } = matchPattern(paths ?? {}, specifier) ?? {};
    const places = [value].flat().map((path) =>
      resolve(
        baseUrl ?? pathsBase,
        String(path).replace("*", () => star),
      ),
    );
    return [...places, ...(baseUrl ? [join(baseUrl, specifier)] : [])].map(sourceFileAt).find(Boolean);
  }
}
