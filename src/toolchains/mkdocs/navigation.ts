import { posix } from "node:path";
import { isPage } from "../../formats/markdown/names.js";
import type { PageEntry } from "../../model/config/schema.js";
import type { Layout } from "../../model/layout.js";
import { isFile, pathFrom, titledEntry } from "../site-settings.js";
import type { MkDocsProject } from "./project.js";
import type { Setting } from "./settings.js";

/** The entries of `nav` that are pages of this site. MkDocs only warns of a missing one. */
export function navigationOf({ settings, docsFolder, context }: MkDocsProject, layout: Layout): PageEntry[] {
  const pageOf = (setting: Setting): string | undefined => {
    const target = setting.text;
    if (target === undefined || !isPage(target) || /^([a-z][\w+.-]*:|\.\.\.|!)|\*/i.test(target))
      return undefined;
    const page = posix.normalize(target.replace(/^\/+/, ""));
    const path = pathFrom(docsFolder, page);
    if (isFile(path, context) && !page.startsWith("../")) return layout.excludes?.(page) ? undefined : page;
    const unless = path && layout.mayGenerate?.(path);
    if (!unless && !context.isConfigured(["pages"]))
      context.report({
        rule: "navigation",
        severity: "warning",
        message: `nav lists ${target}, which is not a page in ${docsFolder}`,
        help: "Write its path from docs_dir, or remove the entry.",
        ...setting.place,
      });
    return undefined;
  };
  const entriesOf = (setting: Setting, title?: string): PageEntry[] => {
    if (setting.text !== undefined) {
      const page = pageOf(setting);
      return page === undefined ? [] : [titledEntry(title, page)];
    }
    const children = [
      ...setting.list.flatMap((item) => entriesOf(item)),
      ...setting.entries.flatMap(([name, inner]) => entriesOf(inner, name)),
    ];
    return title === undefined || children.length === 0 ? children : [{ [title]: children }];
  };
  return entriesOf(settings.get("nav"));
}
