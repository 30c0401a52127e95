// Projects whose builder is a small script, which prints a given log and writes given pages.
import { project } from "../support/project.js";

const SCRIPT = `import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
const { log = "", site = {}, status = 0 } = JSON.parse(readFileSync(".plan.json", "utf8"));
const filled = (text) => text.replaceAll("@ROOT@", process.cwd()).replaceAll("@BASE@", process.env.DOCMEND_BASE_PATH);
for (const [path, text] of Object.entries(site)) {
  mkdirSync(dirname("out/" + path), { recursive: true });
  writeFileSync("out/" + path, filled(text));
}
console.error(filled(log));
process.exitCode = status;
`;

export const page = (body, head = "") =>
  `<!doctype html><html><head><title>Box</title>${head}</head><body>${body}</body></html>`;

/** `plan` has `log`, `site` and `status`. In its texts, `@ROOT@` is the project's folder and `@BASE@` the base path. */
export const builderFiles = (plan) => ({
  "docmend.yml": "builder:\n  command: node .generate.mjs\n  output: out\n",
  ".generate.mjs": SCRIPT,
  ".plan.json": JSON.stringify({ site: { "index.html": page("") }, ...plan }),
});

export const builderProject = (plan, files = {}, options = {}) =>
  project({ ...builderFiles(plan), ...files }, options);

/** `file:line:column severity: message` for each finding. */
export const findings = ({ diagnostics }) =>
  diagnostics.map(
    ({ file, line, column, severity, message }) => `${file}:${line}:${column} ${severity}: ${message}`,
  );
