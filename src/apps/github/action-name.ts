import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { programPath } from "../../base/installation.js";
import { field, parseJson } from "../../base/untyped.js";

export const PLACEHOLDER_ACTION = "OWNER/docmend@v1";

/** From the `repository` of docmend's own package.json, where that is on GitHub. */
export function actionName(): string {
  const path = join(dirname(programPath("cli")), "..", "package.json");
  const manifest = existsSync(path) ? parseJson(readFileSync(path, "utf8")) : undefined;
  const repository = field(manifest, "name") === "docmend" ? field(manifest, "repository") : undefined;
  const address = String(field(repository, "url") ?? repository);
  const slug = /(?:^|^github:|github\.com[/:])([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(address)?.[1];
  return slug ? `${slug}@v1` : PLACEHOLDER_ACTION;
}
