// What GitHub Pages needs of the branch as a whole.
import { servedFiles } from "./git/links.js";
import type { Tree } from "./git/tree.js";
import { readManifest } from "./layout/manifest.js";
import { type DeployConfig, siteUrl } from "./target.js";

const MEGABYTE = 1000 * 1000;
const SIZE_LIMIT = 1000 * MEGABYTE;
const WARN_FROM = 0.8 * SIZE_LIMIT;

export const UNKNOWN_ADDRESS =
  "The site's address is not known, so its pages get no canonical links, and a builder may get the wrong base path. Set `deploy.url`.";

/** Jekyll hides names that start with `_`. It is left on only where the branch holds a site that needs it. */
export function turnOffJekyll(root: Tree, published: Iterable<string>): string[] {
  if (root.has(".nojekyll")) return [];
  if (!root.has("_config.yml")) {
    root.write(".nojekyll", "");
    return [];
  }
  const hidden = [...published].find((path) => /(^|\/)_/.test(path));
  if (hidden === undefined) return [];
  return [
    `The deploy branch holds a Jekyll site, so Pages will hide ${hidden} and other names that start with "_". Rename them, or list them under \`include\` in the branch's _config.yml.`,
  ];
}

export async function hostingWarnings(root: Tree): Promise<string[]> {
  const { files, brokenLinks } = await servedFiles(root);
  const bytes = [...files.values()].reduce((sum, { size }) => sum + size, 0);
  const warnings: string[] = [];
  if (bytes >= WARN_FROM) {
    warnings.push(
      `The published site takes ${Math.round(bytes / MEGABYTE)} MB, and GitHub Pages allows 1 GB. Set \`deploy.keep_patches\`, or delete old versions from the deploy branch.`,
    );
  }
  if (brokenLinks.length > 0) {
    warnings.push(
      `These symbolic links on the deploy branch lead nowhere in the site, which can fail a Pages build: ${brokenLinks.slice(0, 10).join(", ")}. Delete them from the branch.`,
    );
  }
  return warnings;
}

/** The address of the site's top as the branch itself tells it, by its custom domain or the last deploy. */
export async function recordedUrl(root: Tree, config: DeployConfig): Promise<string | undefined> {
  const { url } = await readManifest(root.below(config.dirname));
  const domain = (await root.text("CNAME"))?.trim().split(/\s/)[0]?.toLowerCase();
  if (!domain || !URL.canParse(`https://${domain}`) || (url && new URL(url).host === domain)) return url;
  return siteUrl(`https://${domain}`, config);
}

/** Where github.com serves a repository's Pages unless its settings say otherwise. */
export function defaultPagesUrl(owner: string, name: string): string {
  const host = `${owner.toLowerCase()}.github.io`;
  return name.toLowerCase() === host ? `https://${host}/` : `https://${host}/${name}/`;
}
