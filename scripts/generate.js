// Writes what is derived from the code: the JSON Schema, and the marked parts of the manual.
// Run it after `npm run compile`. test/config/generated.test.js fails while any of them is out of date.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMANDS, SHARED_FLAGS } from "#src/apps/cli/commands.js";
import { configSchema } from "#src/model/config/schema.js";
import { RULES } from "#src/model/rules/index.js";
import { describeSchema, jsonSchemaOf } from "#src/project/config/describe.js";
import { root } from "./folders.js";

const PART = /(<!-- Written by scripts\/generate\.js: (\w+) -->\n)[\s\S]*?(<!-- End -->)/g;

const schema = jsonSchemaOf(configSchema);
const code = (text) => `\`${text}\``;

function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
  return [head, head.map(() => "---"), ...rows].map(line).join("");
}

function keyRow(name, key) {
  if (!key.description) throw new Error(`the configuration key ${name} needs a description`);
  const [meaning, described = ""] = key.description.split(/\. Default: /);
  const fallback =
    key.default === undefined
      ? described
      : code(typeof key.default === "string" && key.default ? key.default : JSON.stringify(key.default));
  return [
    code(name),
    describeSchema(key).replace(/"([^"]+)"|(?<=matches )\/(.+)\//g, "`$1$2`"),
    fallback,
    meaning,
  ];
}

function keys() {
  const entries = Object.entries(schema.properties);
  const section = (title, prefix, rows) =>
    `### ${title}\n\n${table(
      ["Key", "Value", "Default", "Meaning"],
      rows.map(([name, key]) => keyRow(prefix + name, key)),
    )}`;
  const groups = entries.filter(([, key]) => key.properties);
  return [
    section(
      "Top level",
      "",
      entries.filter(([, key]) => !key.properties),
    ),
    ...groups.map(([name, key]) => section(code(name), `${name}.`, Object.entries(key.properties))),
  ].join("\n");
}

function rules() {
  const sorted = RULES.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return [
    table(
      ["Rule", "Reports"],
      sorted.map(({ name, summary }) => [`[${code(name)}](#${name})`, summary]),
    ),
    ...sorted.map(({ name, summary, explanation }) => `## ${name}\n\n${summary}.\n\n${explanation}\n`),
  ].join("\n");
}

const flagRows = (flags = {}) =>
  Object.entries(flags).map(([name, { value, help }]) => [
    code(`--${name}${value ? ` ${value}` : ""}`),
    help,
  ]);

function commands() {
  const all = Object.entries(COMMANDS);
  const rows = all.map(([name, { operands, summary }]) => [
    code(`${name}${operands ? ` ${operands}` : ""}`),
    summary,
  ]);
  return table(["Command", "Does"], rows);
}

function flags() {
  const own = Object.entries(COMMANDS).flatMap(([name, command]) =>
    flagRows(command.flags).map(([flag, help]) => [flag, code(name), help]),
  );
  const shared = flagRows(SHARED_FLAGS).map(([flag, help]) => [flag, "all", help]);
  return table(["Flag", "Command", "Meaning"], [...shared, ...own]);
}

const PARTS = { keys, rules, commands, flags };

/** What each generated file should hold, by its path in the repository. */
export function generatedFiles() {
  const pages = ["docs/configuration.md", "docs/rules.md", "docs/cli.md"].map((path) => [
    path,
    readFileSync(join(root, path), "utf8").replace(
      PART,
      (_old, start, name, end) => `${start}\n${PARTS[name]()}\n${end}`,
    ),
  ]);
  // `unit` and `expected` serve docmend's messages; a strict validator would refuse them as unknown keywords.
  const standard = (key, value) =>
    ["unit", "expected"].includes(key) && typeof value === "string" ? undefined : value;
  const published = JSON.stringify({ ...schema, title: "docmend.yml" }, standard, 2);
  return new Map([["docmend.schema.json", `${published}\n`], ...pages]);
}

if (process.argv[1] === import.meta.filename) {
  for (const [path, text] of generatedFiles()) writeFileSync(join(root, path), text);
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  execFileSync(process.execPath, [biome, "format", "--write", "docmend.schema.json"], { cwd: root });
}
