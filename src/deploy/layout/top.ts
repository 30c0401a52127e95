// The redirect, 404 page and sitemap at the top of the site. The user's own files of these names stay.

import { SCRIPT } from "../../model/deploy-names.js";
import type { Tree } from "../git/tree.js";
import { isDocumenterRedirect } from "./documenter.js";
import { isMikeRedirect } from "./mike.js";
import { isOurPage, marked, plainNotFoundPage, redirectPage } from "./pages.js";
import type { PublishedSite } from "./site.js";

/** The version that the top leads to: the folder that it was built for, and the name that readers see. */
interface Home {
  built: string;
  name: string;
}

/** Jekyll makes pages of the `sources`, if the branch holds its site. */
async function mayWrite(tree: Tree, path: string, sources: readonly string[] = []): Promise<boolean> {
  if (!tree.has(path)) return !(tree.has("_config.yml") && sources.some((source) => tree.has(source)));
  const text = (await tree.text(path)) ?? "";
  return isOurPage(text) || isDocumenterRedirect(text) || isMikeRedirect(text);
}

/** As `mkdocs gh-deploy` and its like leave one. A front page that is written by hand is meant to stay. */
async function holdsGeneratedSite(tree: Tree): Promise<boolean> {
  const html = (await tree.text("index.html")) ?? "";
  return tree.has("objects.inv") || /<meta name="?generator\b|MkDocs version/i.test(html);
}

/** Pages serves only the top's 404 page. The home version's own has its theme and search, if its links still hold. */
async function notFoundPage(tree: Tree, url: string, { built, name }: Home): Promise<string> {
  const top = new URL(url).pathname.replaceAll("&", "&amp;");
  const own = (await tree.text(`${built}/404.html`)) ?? "";
  const script = [`src="${top}${built}/../${SCRIPT}"`, `src="${top}${SCRIPT}"`].find((each) =>
    own.includes(each),
  );
  if (!script) return plainNotFoundPage(top);
  const page = own.replace(script, () => `src="${top}${SCRIPT}" data-not-found`);
  return marked(page.replaceAll(`="${top}${built}/`, () => `="${top}${name}/`));
}

/** A release's own sitemap lists its folder, but its canonical addresses are those in `stable/`. */
async function sitemap(tree: Tree, url: string, { built, name }: Home): Promise<string | undefined> {
  const own = await tree.text(`${built}/sitemap.xml`);
  if (!own?.includes(`<loc>${url}${built}/`)) return undefined;
  return marked(own.replaceAll(`<loc>${url}${built}/`, () => `<loc>${url}${name}/`));
}

export async function writeTopFiles({
  tree,
  manifest: { url, home: name, stable },
  config,
  warnings,
}: PublishedSite): Promise<void> {
  if (name === undefined) return;
  if (await mayWrite(tree, "index.html", ["index.md", "README.md"]))
    tree.write("index.html", redirectPage("index.html", `${name}/index.html`));
  else if (await holdsGeneratedSite(tree))
    warnings.push(
      `The top of ${config.branch} holds a site that another tool published, and readers still get that one, not ${name}/. To lead them to the new versions, delete that site's files from the branch, but keep CNAME; its addresses are then forwarded. To publish a single version in its place, set \`deploy.versioned: false\`.`,
    );
  if (url === undefined) return;
  const home = { built: stable ?? name, name };
  if (await mayWrite(tree, "404.html", ["404.md"]))
    tree.write("404.html", await notFoundPage(tree, url, home));
  if (await mayWrite(tree, "sitemap.xml")) {
    const text = await sitemap(tree, url, home);
    if (text) tree.write("sitemap.xml", text);
    else tree.remove("sitemap.xml");
  }
}
