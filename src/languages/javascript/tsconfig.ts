import { dirname, join } from "node:path";
import { createPathsMatcher, parseTsconfig, type TsConfigJson } from "get-tsconfig";
import { foldersUpFrom, isFile, sourceFileAt } from "./packages.js";

/** The compiler options that change how code runs. */
export type CompilerOptions = Pick<
  TsConfigJson.CompilerOptions,
  "experimentalDecorators" | "emitDecoratorMetadata" | "useDefineForClassFields" | "jsxImportSource"
>;

interface Settings {
  options: CompilerOptions;
  placesOf?: ((specifier: string) => string[]) | null;
}

/** get-tsconfig's cache of file texts, with some `extends` blanked out. */
class FilesWithout extends Map<string, string> {
  constructor(
    files: Map<string, string>,
    private readonly bases: RegExp,
  ) {
    super(files);
  }

  override get(key: string): string | undefined {
    const value = super.get(key);
    return typeof value === "string" ? value.replace(this.bases, '"unread"') : value;
  }
}

// get-tsconfig refuses a file whose base is not installed or not generated yet, but its own options still count.
const BASES_TO_LEAVE_OUT = [undefined, /"extends"(?=\s*:\s*"[^.])/, /"extends"(?=\s*:)/];

/** A file that cannot be read gives no options: the project's own compiler is the one to complain. */
function readSettings(path: string): Settings {
  const files = new Map<string, string>();
  for (const bases of BASES_TO_LEAVE_OUT) {
    try {
      const config = parseTsconfig(path, bases ? new FilesWithout(files, bases) : files);
      const { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, jsxImportSource } =
        config.compilerOptions ?? {};
      return {
        options: { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, jsxImportSource },
        placesOf: createPathsMatcher({ path, config }),
      };
    } catch {
      // The next round asks for less.
    }
  }
  return { options: {} };
}

/** Reads the nearest tsconfig.json or jsconfig.json of each folder once. */
export class ProjectSettings {
  readonly #byFolder = new Map<string, Settings>();

  optionsFor(file: string): CompilerOptions {
    return this.#settingsIn(dirname(file)).options;
  }

  /** The file that `paths` or `baseUrl` gives a bare specifier. */
  aliased(specifier: string, importer: string): string | undefined {
    return this.#settingsIn(dirname(importer)).placesOf?.(specifier).map(sourceFileAt).find(Boolean);
  }

  #settingsIn(folder: string): Settings {
    let settings = this.#byFolder.get(folder);
    if (!settings) {
      const path = [join(folder, "tsconfig.json"), join(folder, "jsconfig.json")].find(isFile);
      const [, above] = foldersUpFrom(folder);
      settings = path ? readSettings(path) : above ? this.#settingsIn(above) : { options: {} };
      this.#byFolder.set(folder, settings);
    }
    return settings;
  }
}
