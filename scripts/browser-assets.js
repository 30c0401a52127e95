// What browsers load: our scripts and styles, bundled from the folders named client, and KaTeX's files.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root, sourceFolder } from "./folders.js";

/** Below assets/, by their source below src/. */
const BUNDLES = {
  "writers/html/client/main.ts": "writers/html/docmend",
  "writers/html/client/search/main.ts": "writers/html/docmend-search",
  "writers/html/client/styles/main.css": "writers/html/docmend",
  "apps/serve/client/live.ts": "serve/live",
  "apps/serve/client/live.css": "serve/live",
};

/** Every current browser reads WOFF2, so the other two formats are left out. */
function copyKatex(target) {
  const katex = join(root, "node_modules/katex");
  const css = readFileSync(join(katex, "dist/katex.min.css"), "utf8").replace(
    /,url\([^)]+\) format\("(woff|truetype)"\)/g,
    "",
  );
  for (const [font] of css.matchAll(/fonts\/[\w-]+\.woff2/g))
    cpSync(join(katex, "dist", font), join(target, font));
  const licence = readFileSync(join(katex, "LICENSE"), "utf8");
  writeFileSync(join(target, "katex.css"), `/*! KaTeX\n${licence}*/\n${css}`);
}

export async function writeBrowserAssets(target) {
  await build({
    entryPoints: Object.entries(BUNDLES).map(([source, out]) => ({ in: join(sourceFolder, source), out })),
    outdir: join(target, "assets"),
    bundle: true,
    minify: true,
    target: ["chrome123", "firefox125", "safari17.5"],
    logLevel: "warning",
  });
  copyKatex(join(target, "assets/writers/html/katex"));
}
