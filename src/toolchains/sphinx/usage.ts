// Whether a project runs Sphinx's doctest builder. Many only switch the extension on.
import { posix } from "node:path";
import type { ToolContext } from "../../model/toolchain.js";
import { isWorkflow } from "../pytest/names.js";
import { pytestProject } from "../pytest/project.js";
import type { Script } from "./conf/script.js";

/** `written`: a command of the project runs the builder. `likely`: the site is set up for it. */
export type DoctestUse = "written" | "likely" | "none";

interface Site {
  folder: string;
  script: Script;
  pages: ReadonlyMap<string, string>;
  uses(extension: string): boolean;
}

const BUILDER = /^(?!\s*#).*(-[bM][ =]?|--builder[ =]|\bmake\b.* |["'])doctest(?![\w.-])/m;
export const DIRECTIVE = /(\.\. +|\{)(doctest|test(setup|code))(::|\})/;

export function doctestUse({ folder, script, pages, uses }: Site, context: ToolContext): DoctestUse {
  if (!uses("sphinx.ext.doctest")) return "none";
  const project = pytestProject(context);
  const text = (path: string): string => project.text(path);
  // The Makefile that Sphinx writes beside conf.py lists every builder.
  const commands = project.commandFiles.filter((path) => path !== posix.join(folder, "Makefile"));
  if (commands.some((path) => BUILDER.test(text(path)))) return "written";
  const isSetUp =
    [...script.names.keys()].some((name) => name.startsWith("doctest_")) ||
    [...pages.keys()].some((path) => DIRECTIVE.test(text(path)));
  const runsOtherTests = (path: string): boolean =>
    isWorkflow(path) && /\b(pytest|unittest|[tn]ox)\b/.test(text(path));
  return isSetUp || !commands.some(runsOtherTests) ? "likely" : "none";
}
