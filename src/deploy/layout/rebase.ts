// A builder's pages may spell out the folder that they were built for, which is wrong for their copy in stable/.
import { STABLE } from "../../model/deploy-names.js";
import type { Files } from "../git/tree.js";
import { isHtml } from "./addresses.js";
import type { PublishedSite } from "./site.js";
import { stableFiles } from "./stable.js";

/** As a build with a `builder` spells it. */
const BASE = / data-docmend-base="(\/(?:[^"]*\/)?)([^"/]+)\/"/;
const HOLDS_ADDRESSES = /\.(html?|[cm]?js|css|json|xml|xsl|svg|webmanifest)$/i;

const literally = (text: string): string => text.replace(/[^\w/]/g, "\\$&");

/** What `stable/` is to hold: the release's files, with its base path replaced wherever an address starts with it. */
export async function rebasedStableFiles(site: PublishedSite): Promise<Files> {
  const { tree, manifest } = site;
  const files = new Map(stableFiles(site));
  const pages = [...files].filter(([path]) => isHtml(path));
  const samples = pages.toSorted(([a], [b]) => a.split("/").length - b.split("/").length).slice(0, 10);
  let [top, isHashed] = [undefined as string | undefined, false];
  for await (const [, content] of tree.blobs.read(samples)) {
    const html = content.toString("latin1");
    const [, above, folder] = BASE.exec(html) ?? [];
    if (folder === manifest.stable) top = above;
    isHashed ||= /<(?:script|link)\b(?![^>]*=["']?(?:https?:)?\/\/)[^>]*\sintegrity=/.test(html);
  }
  if (top === undefined) return files;

  const origin = manifest.url ? `|(?<=${literally(new URL(manifest.url).origin)})` : "";
  // After a letter, the same characters are a part of some other address, such as one of the repository.
  const base = new RegExp(
    `(?:(?<=["'\`(=,;> ])${origin})${literally(top + manifest.stable)}(?![\\w.+-])`,
    "g",
  );
  // A browser refuses a script or a style sheet that no longer has the hash that its page states.
  const chosen = isHashed ? pages : [...files].filter(([path]) => HOLDS_ADDRESSES.test(path));
  for await (const [path, content] of tree.blobs.read(chosen)) {
    const before = content.toString("latin1");
    const after = before.replace(base, () => top + STABLE);
    if (after !== before) files.set(path, tree.blobs.add(Buffer.from(after, "latin1")));
  }
  return files;
}
