// Holds the imports of src/ to one direction, and refuses files that import each other in a circle.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";

/** A folder may import only from those after it. Files at the top of src/ stand above all. */
export const LAYERS = [
  "apps",
  "commands",
  "toolchains",
  "languages",
  "formats",
  "writers",
  "deploy",
  "site",
  "doctest",
  "project",
  "model",
  "text",
  "base",
];

export function importsOf(file, code) {
  const specifiers = [];
  const plugins = [["typescript", { dts: file.endsWith(".d.ts") }]];
  traverseFast(parse(code, { sourceType: "module", plugins, createImportExpressions: true }), (node) => {
    const specifier = node.type === "TSImportType" ? node.argument.value : node.source?.value;
    if (specifier?.startsWith(".")) specifiers.push(specifier);
  });
  return specifiers.map((specifier) => posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts"));
}

const rankOf = (file) => (file.includes("/") ? LAYERS.indexOf(file.split("/")[0]) + 1 || Number.NaN : 0);

function circlesIn(graph) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
    else if (!done.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

/** One sentence for each fault among the TypeScript files below `folder`. */
export function layerFaults(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => name.replaceAll("\\", "/"))
    .sort();
  const graph = new Map(
    files.map((file) => [file, importsOf(file, readFileSync(join(folder, file), "utf8"))]),
  );
  return [
    ...files.filter((file) => Number.isNaN(rankOf(file))).map((file) => `${file} is in no layer.`),
    ...[...graph].flatMap(([file, imports]) =>
      imports
        .filter((to) => rankOf(to) < rankOf(file))
        .map((to) => `${file} imports ${to}, which is in a higher layer.`),
    ),
    ...circlesIn(graph).map((circle) => `These files import each other in a circle: ${circle.join(" > ")}.`),
  ];
}
