import { UserError } from "../../base/errors.js";
import { MANIFEST } from "../../model/deploy-names.js";
import type { Git } from "../git/run.js";
import type { PublishedSite } from "./site.js";

/** Records the project's folder, and refuses to put one package of a monorepo in the place of another. */
export async function claimSite({ manifest, config }: PublishedSite, checkout: Git): Promise<void> {
  const own = (await checkout.ask("rev-parse", "--show-prefix")) ?? "";
  const other = manifest.project ?? "";
  // A project whose folder is gone, or lies within or around this one, has only moved.
  const isApart = !own.startsWith(other) && !other.startsWith(own);
  if (isApart && (await checkout.ask("cat-file", "-e", `HEAD:${other}`)) !== undefined) {
    throw new UserError(
      `${config.branch} holds the site of ${other} in the same place, so publishing ${own} would delete it`,
      `Nothing was changed. Give each project a \`deploy.dirname\` of its own. If the project has only moved, remove "project" from ${MANIFEST} on ${config.branch}.`,
    );
  }
  manifest.project = own || undefined;
}
