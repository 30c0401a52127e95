import { isMapping } from "../../base/untyped.js";
import type { Dialect } from "../../model/dialect.js";
import type { ToolContext } from "../../model/toolchain.js";
import { SourceFile } from "../../text/source-file.js";
import { YamlFile } from "../../text/yaml-file.js";
import { dialectOf } from "./dialect.js";
import { layoutOf } from "./layout.js";
import { projectOf } from "./project.js";
import { Setting } from "./settings.js";

/** Those of Zensical's default extensions that change how a page is read. */
const DEFAULT_EXTENSIONS = [
  ...["abbr", "attr_list", "def_list", "md_in_html"],
  ...["arithmatex", "caret", "emoji", "inlinehilite", "keys", "mark", "smartsymbols", "tilde"].map(
    (name) => `pymdownx.${name}`,
  ),
];

/** TOML reads the name `pymdownx.snippets` as a table in a table. */
function withDottedNames(extensions: unknown, prefix = ""): [string, unknown][] {
  return Object.entries(isMapping(extensions) ? extensions : {}).flatMap(
    ([name, options]): [string, unknown][] =>
      /^(pymdownx|blocks|zensical|extensions)$/.test(name)
        ? withDottedNames(options, `${prefix}${name}.`)
        : [[prefix + name, options]],
  );
}

/** zensical.toml has the settings of a mkdocs.yml. `values` is its table `project`. */
export async function zensicalDialect(
  values: unknown,
  path: string,
  context: ToolContext,
): Promise<Dialect | undefined> {
  if (!isMapping(values)) return undefined;
  const { markdown_extensions: written = DEFAULT_EXTENSIONS } = values;
  const extensions = Array.isArray(written) ? written : Object.fromEntries(withDottedNames(written));
  const yaml = new YamlFile(
    new SourceFile(path, JSON.stringify({ ...values, markdown_extensions: extensions })),
  );
  const project = projectOf(new Setting([{ yaml, value: yaml.value }]), path, context);
  return project && dialectOf(project, await layoutOf(project));
}
