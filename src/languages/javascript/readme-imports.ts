import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Node } from "@babel/types";
import { readText } from "../../text/encoding.js";
import { isFile, packageNameOf } from "./packages.js";
import type { Binding } from "./steps.js";
import { nameOf, parseCode } from "./syntax.js";

// Finds what may be an import among prose and code that does not parse. The parser then reads it.
const STATEMENT =
  /\bimport\s[\w$\s{},*]{1,500}?\bfrom\s*["'][^"'\n]+["']|\b(?:const|let|var)\s[\w$\s{},:]{1,500}=\s*require\(["'][^"'\n]+["']\)(?:\.[\w$]+)?(?![.([\w$])/g;

/** What an `import`, or a declaration from `require`, binds. */
export function bindingsOf(node: Node | undefined): Binding[] {
  if (node?.type === "ImportDeclaration")
    return node.specifiers.map((each) => ({
      local: each.local.name,
      imported:
        "imported" in each
          ? (nameOf(each.imported) ?? "")
          : each.type === "ImportDefaultSpecifier"
            ? "default"
            : "*",
      specifier: node.source.value,
    }));
  const { id, init } = (node?.type === "VariableDeclaration" && node.declarations[0]) || {};
  const [call, member] = init?.type === "MemberExpression" ? [init.object, nameOf(init.property)] : [init];
  const specifier = call?.type === "CallExpression" ? nameOf(call.arguments[0]) : undefined;
  if (specifier === undefined) return [];
  if (id?.type === "Identifier") return [{ local: id.name, imported: member ?? "default", specifier }];
  if (id?.type !== "ObjectPattern" || member !== undefined) return [];
  return id.properties.flatMap((each) =>
    "key" in each ? [{ local: nameOf(each.value) ?? "", imported: nameOf(each.key) ?? "", specifier }] : [],
  );
}

/** What the README in a folder imports from the packages of these names. */
export function readmeImports(folder: string, packageNames: readonly string[]): Binding[] {
  let text: string;
  try {
    const names = readdirSync(folder).filter((name) => /^readme(\.(mdx?|markdown))?$/i.test(name));
    text = names
      .map((name) => join(folder, name))
      .filter(isFile)
      .map(readText)
      .join("\n");
  } catch {
    return [];
  }
  return Array.from(text.matchAll(STATEMENT), ([statement]) => parseCode(statement).file?.program.body[0])
    .flatMap(bindingsOf)
    .filter(({ specifier }) => packageNames.includes(packageNameOf(specifier)));
}
