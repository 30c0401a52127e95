// The Python objects that autodoc's names stand for, as far as the source tells.
import { isItem, Names, readModules } from "../../languages/python/api/names.js";
import type { Item } from "../../languages/python/api/scopes.js";
import { stringValue } from "../../languages/python/literals.js";
import type { Config } from "../../model/config/schema.js";
import type { ToolContext } from "../../model/toolchain.js";
import { dedent } from "../../text/gutters.js";
import type { MappedText } from "../../text/mapped-text.js";

const NOT_THE_PACKAGE = /(^|\/)(\.[^/]*|node_modules|site-packages|venv|tests?|build\/lib)\//;

export class PythonObjects {
  constructor(readonly names: Names) {}

  static async read(
    { paths, sources, rootPath }: Pick<ToolContext, "paths" | "sources" | "rootPath">,
    config: Config,
  ): Promise<PythonObjects> {
    const own = paths.filter(
      (path) => path.endsWith(".py") && !NOT_THE_PACKAGE.test(path.slice(rootPath.length)),
    );
    const files = (await Promise.all(own.map((path) => sources.readIfPresent(path)))).filter(
      (file) => file !== undefined,
    );
    return new PythonObjects(
      new Names(readModules({ files, rootPath, sources, config, report() {}, note() {} })),
    );
  }

  /** conf.py may put any folder on `sys.path`, so a module's name here may have more parts in front. */
  find(name: string): Item | undefined {
    const path = name.split(".");
    const direct = this.names.module(name)?.item ?? this.names.absolute(path);
    if (isItem(direct)) return direct;
    const tops = this.names.modules.filter((module) => module.name.endsWith(`.${path[0]}`));
    return tops.map(({ item }) => this.names.follow(item, path.slice(1))).find(isItem);
  }

  /** As `find`, but a function is preferred to the submodule of its name that it hides. */
  findMember(name: string): Item | undefined {
    const meaning = this.names.absolute(name.split("."));
    return isItem(meaning) ? meaning : this.find(name);
  }
}

/** An object's own docstring, without its indentation. */
export function docstringOf({ assignedText, definitions, module }: Item): MappedText | undefined {
  const literals = definitions.findLast(({ docstring }) => docstring)?.docstring;
  const text = assignedText ?? (literals && stringValue(module.source, literals));
  return text && dedent(text, { skipFirstLine: true });
}
