// A copy of an installed npm package, with the settings under which docmend runs the examples in its doc comments.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "./measure.js";

/**
 * `name` is a variable that set-up code gives the package's default export, such as `_`. With `*`, set-up code
 * makes all of its exports globals. The first release needs either; without `name` there is no set-up code.
 */
export function copyOfPackage(original, name) {
  const root = folderWith();
  cpSync(original, root, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entry = JSON.stringify(`./${manifest.module ?? manifest.main}`);
  const javascript =
    name === "*" ? `Object.assign(globalThis, await import(${entry}))` : `import ${name} from ${entry}`;

  // The modules at the top are the package; the .cjs and .d.ts files beside them repeat their comments.
  const configure = (excluded = []) => {
    const config = {
      code: ["*.js"],
      exclude: ["cdn*.js", "*.md", "docs", ...excluded],
      doctest: { setup: name ? { javascript } : {}, timeout: 120 },
    };
    writeFileSync(join(root, "docmend.yml"), JSON.stringify(config));
  };
  configure();
  return { root, entry, configure };
}
