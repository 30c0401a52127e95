// The pages that mike publishes fill their selector from `versions.json`.
import * as z from "zod";
import { STABLE } from "../../model/deploy-names.js";
import type { Tree } from "../git/tree.js";
import { highestFirst } from "./order.js";
import type { PublishedSite } from "./site.js";

const LISTING = "versions.json";

const listing = z.array(
  z.looseObject({ version: z.string(), title: z.string(), aliases: z.array(z.string()) }),
);

export const isMikeRedirect = (html: string): boolean =>
  html.includes("<title>Redirecting</title>") && html.includes("Redirecting to <a href=");

/** Undefined if the branch has no such file of mike's: other tools use the same name. */
export async function mikeVersions(tree: Tree): Promise<z.output<typeof listing> | undefined> {
  const text = await tree.text(LISTING);
  try {
    return listing.parse(JSON.parse(text ?? ""));
  } catch {
    return undefined;
  }
}

export async function updateMikeListing({ tree, manifest }: PublishedSite): Promise<void> {
  const listed = await mikeVersions(tree);
  if (!listed) return;
  const ours = manifest.versions.filter(({ foreign, kind }) => !foreign && kind !== "preview");
  const added = ours
    .filter(({ folder }) => !listed.some(({ version }) => version === folder))
    .map(({ folder }) => ({ version: folder, title: folder, aliases: [] }));
  const targets = new Map(manifest.aliases.map(({ folder, target }) => [folder, target]));
  if (manifest.stable) targets.set(STABLE, manifest.stable);
  for (const { folder } of ours) targets.set(folder, "");

  const isDevelopment = (name: string): number => Number(!/^v?\d/.test(name));
  const entries = [...listed, ...added]
    .filter(({ version }) => tree.has(version))
    .map((entry) => {
      const stable = entry.version === manifest.stable ? [STABLE] : [];
      const kept = entry.aliases.filter((alias) => (targets.get(alias) ?? entry.version) === entry.version);
      return { ...entry, aliases: [...new Set([...kept, ...stable])] };
    })
    .sort(
      (a, b) => isDevelopment(b.version) - isDevelopment(a.version) || highestFirst(a.version, b.version),
    );
  tree.write(LISTING, `${JSON.stringify(entries, null, 2)}\n`);
}
