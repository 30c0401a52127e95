// Lists the names that users' workflows and programs are written against.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "ts-transpiler";
import { parse } from "yaml";
import { project, underTest } from "../support/project.js";

export const exportedValues = async () =>
  Object.keys(await import(pathToFileURL(join(underTest, "index.js")))).sort();

/** Each exported type with its members, as `name` or `name?`. */
export function exportedTypes(entry) {
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
  const checker = program.getTypeChecker();
  const membersOf = (alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    const names = members.map(({ name, flags }) => (flags & ts.SymbolFlags.Optional ? `${name}?` : name));
    return [
      [
        alias.name,
        names
          .filter((name) => /^[a-z]/i.test(name))
          .sort()
          .join(" "),
      ],
    ];
  };
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return Object.fromEntries(checker.getExportsOfModule(module).flatMap(membersOf));
}

/** Each command with its flags, as the help lists them. */
export async function commandFlags() {
  const { docmend } = project();
  const listed = async (pattern, ...args) =>
    Array.from((await docmend(...args, "--help")).stdout.matchAll(pattern), ([, name]) => name);
  const commands = await listed(/^ {2}([a-z]+) /gm);
  const flags = commands.map(async (name) => [name, (await listed(/^ {2}(--[\w-]+)/gm, name)).join(" ")]);
  return Object.fromEntries(await Promise.all(flags));
}

export function actionInterface(folder) {
  const { inputs, outputs } = parse(readFileSync(join(folder, "action.yml"), "utf8"));
  const defaults = Object.entries(inputs).map(([name, input]) => [name, input.default ?? ""]);
  return { inputs: Object.fromEntries(defaults), outputs: Object.keys(outputs) };
}

function keysBelow(schema, path) {
  const choices = [...(schema.enum ?? []), ...(schema.const === undefined ? [] : [schema.const])];
  const variants = [...(schema.anyOf ?? []), ...(schema.items ? [schema.items] : [])];
  return [
    ...choices.map((choice) => `${path}: ${choice}`),
    ...variants.flatMap((variant) => keysBelow(variant, path)),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, inner]) => {
      const key = path ? `${path}.${name}` : name;
      return [key, ...keysBelow(inner, key)];
    }),
  ];
}

/** Each key of docmend.yml, and `key: value` for each value of a key that has a fixed set of them. */
export const configurationKeys = (folder) => [
  ...new Set(keysBelow(JSON.parse(readFileSync(join(folder, "docmend.schema.json"), "utf8")), "")),
];

/** `path: type` for each field of a JSON value. */
export function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsOf(item, `${path}[]`)))];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([name, inner]) => fieldsOf(inner, `${path}.${name}`));
}

export async function ruleNames() {
  const { stdout } = await project().docmend("explain");
  return Array.from(stdout.matchAll(/^ *([a-z][\w-]*) {2}/gm), ([, name]) => name);
}
