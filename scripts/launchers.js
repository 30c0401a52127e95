import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { sourceFolder } from "./folders.js";

/** Keys the cache, so that no change of the code or its dependencies meets results of the old. */
function fingerprint() {
  const sources = readdirSync(sourceFolder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const paths = [...sources.map((name) => name.replaceAll("\\", "/")).sort(), "../package-lock.json"];
  return paths
    .reduce((hash, path) => hash.update(readFileSync(join(sourceFolder, path))), createHash("sha1"))
    .digest("hex");
}

/** Each file in src/apps/entries/ is a program. Its launcher loads only that program's part of the bundle. */
export function writeLaunchers(target, bundle) {
  writeFileSync(join(target, "assets", "fingerprint.txt"), fingerprint());
  for (const file of readdirSync(join(sourceFolder, "apps/entries"))) {
    const name = basename(file, ".ts");
    const code = `import { programs } from "${bundle}";\n\nawait programs["${name}"]();\n`;
    writeFileSync(join(target, `${name}.js`), `#!/usr/bin/env node\n${code}`, { mode: 0o755 });
  }
}
