import { isMapping } from "../../base/untyped.js";
import type { ToolContext } from "../../model/toolchain.js";
import { startOf } from "../../text/source-file.js";
import type { SiteConventions } from "../site-settings.js";
import { siteOf } from "./conventions.js";
import { type MkDocsProject, projectOf } from "./project.js";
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

function zensicalProject(values: unknown, path: string, context: ToolContext): MkDocsProject | undefined {
  if (!isMapping(values)) return undefined;
  const { markdown_extensions: written = DEFAULT_EXTENSIONS } = values;
  const extensions = Array.isArray(written) ? written : Object.fromEntries(withDottedNames(written));
  // The TOML parser gives no positions.
  const yaml = { tag: () => undefined, spelling: () => undefined, locate: () => startOf(path) };
  return projectOf(
    new Setting([{ yaml, value: { ...values, markdown_extensions: extensions } }]),
    path,
    context,
  );
}

/** zensical.toml has the settings of a mkdocs.yml. `values` is its table `project`. */
export async function zensicalSite(
  values: unknown,
  path: string,
  context: ToolContext,
): Promise<SiteConventions | undefined> {
  const project = zensicalProject(values, path, context);
  return project && siteOf(project);
}
