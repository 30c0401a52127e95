// Writes dist/ from src/: one ncc bundle in lazily loaded chunks, its launchers, assets, types and licences.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import ncc from "@vercel/ncc";
import { transform } from "esbuild";
import { withNamedChunks } from "./chunk-names.js";
import { compile, typescript } from "./compile.js";
import { publicDeclarations } from "./declarations.js";
import { buildFolder, distFolder } from "./folders.js";
import { writeLaunchers } from "./launchers.js";

const target = resolve(process.argv[2] ?? distFolder);

/** V8 compiles a function in brackets at once. An arrow function it skims first, and reads again when it is called. */
const withEagerModules = (code) =>
  code.replace(/^\/\*\*\*\/ \((\([\w, ]*\)) => \{$/gm, "/***/ (function $1 {");

async function write(name, content) {
  // ncc's own minifier takes minutes on the larger chunks.
  const minify = name.endsWith(".js");
  const output = minify
    ? (await transform(withEagerModules(String(content)), { minify, target: "node20" })).code
    : content;
  mkdirSync(dirname(join(target, name)), { recursive: true });
  writeFileSync(join(target, name), output);
}

await compile();
typescript("--emitDeclarationOnly");
const numbered = await ncc(join(buildFolder, "bundle.js"), {
  cache: false,
  quiet: true,
  esm: true,
  filename: "bundle.js",
  license: "licenses.txt",
  target: "es2022",
});

const { code, assets } = withNamedChunks(numbered);

rmSync(target, { recursive: true, force: true });
await write("bundle.js", code);
for (const [name, { source }] of Object.entries(assets)) await write(name, source);
cpSync(join(buildFolder, "assets"), join(target, "assets"), { recursive: true });
for (const name of publicDeclarations(buildFolder))
  cpSync(join(buildFolder, name), join(target, "types", name));
writeLaunchers(target, "./bundle.js");

const names = Object.keys(await import(pathToFileURL(join(buildFolder, "index.js"))));
writeFileSync(
  join(target, "index.js"),
  `import { library } from "./bundle.js";\n\nexport const { ${names.join(", ")} } = await library();\n`,
);
