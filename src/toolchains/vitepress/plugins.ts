// The plugins of markdown-it that `markdown.config` switches on.
import type * as t from "@babel/types";
import { specifierOf } from "./modules.js";
import { isFunction } from "./values.js";

/** The Markdown format's name for the syntax of each plugin that docmend has. Some is always on. */
const SYNTAX: Readonly<Record<string, string>> = {
  deflist: "definition list",
  dl: "definition list",
  abbr: "abbreviation",
  mark: "mark",
  sup: "caret",
  sub: "subscript",
  ...{ footnote: "", "task-lists": "", tasklist: "", mathjax3: "", katex: "" },
};

/** The arguments of `md.use(a).use(b)`. Undefined for any other code. */
function usedBy(node: t.Node): t.Node[] | undefined {
  if (node.type === "Identifier") return [];
  if (node.type === "ExpressionStatement") return usedBy(node.expression);
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object, property } = node.callee;
  const before = property.type === "Identifier" && property.name === "use" ? usedBy(object) : undefined;
  return before && [...before, ...node.arguments.slice(0, 1)];
}

/** The package or file of each plugin, or "other code". */
function pluginsOf(config: unknown): string[] {
  if (!isFunction(config)) return config === undefined ? [] : ["other code"];
  const { body } = config.node;
  const sourceOf = (plugin: t.Node | undefined): string => {
    const name = plugin?.type === "Identifier" ? plugin.name : undefined;
    const statement = config.scope.module.body.find(
      (each) => each.type === "ImportDeclaration" && each.specifiers.some(({ local }) => local.name === name),
    );
    return (statement && specifierOf(statement)) ?? name ?? "other code";
  };
  const statements = body.type === "BlockStatement" ? body.body : [body];
  return [...new Set(statements.flatMap((statement) => (usedBy(statement) ?? [undefined]).map(sourceOf)))];
}

function syntaxOf(plugin: string): string | undefined {
  const name = plugin.replace(/^.*(markdown-it-|@mdit\/plugin-)/, "");
  return name !== plugin && Object.hasOwn(SYNTAX, name) ? SYNTAX[name] : undefined;
}

export const pluginSyntax = (config: unknown): string[] =>
  pluginsOf(config).flatMap((plugin) => syntaxOf(plugin) || []);

export const unknownPlugins = (config: unknown): string[] =>
  pluginsOf(config).filter((plugin) => syntaxOf(plugin) === undefined);
