import { readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { sourceFolder } from "./folders.js";

/** Each file in src/entries/ is a program. Its launcher loads only that program's part of the bundle. */
export function writeLaunchers(target, bundle) {
  for (const file of readdirSync(join(sourceFolder, "entries"))) {
    const name = basename(file, ".ts");
    const code = `import { programs } from "${bundle}";\n\nawait programs["${name}"]();\n`;
    writeFileSync(join(target, `${name}.js`), `#!/usr/bin/env node\n${code}`, { mode: 0o755 });
  }
}
