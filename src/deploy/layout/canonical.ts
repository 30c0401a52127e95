import { STABLE } from "../../model/deploy-names.js";
import { isRegular } from "../git/blobs.js";
import { addressOf, isHtml, otherSpelling } from "./addresses.js";
import type { PublishedSite } from "./site.js";
import { stableFiles } from "./stable.js";

// As the HTML writer spells them. A link that the user configured lacks the attribute, and so stays.
const AUTOMATIC = [
  /(<link rel="canonical" href=")[^"]*(" data-docmend-auto>)/,
  /(<meta property="og:url" content=")[^"]*(" data-docmend-auto>)/,
];

/** Points each page of these folders at its twin in `stable/` if there is one, else at itself. */
export async function refreshCanonicalLinks(site: PublishedSite, folders: readonly string[]): Promise<void> {
  const { tree, manifest } = site;
  if (!manifest.url) return;
  const top = new URL(manifest.url).href.replaceAll("&", "&amp;");
  const stable = stableFiles(site);
  for (const folder of folders) {
    const pages = [...tree.files(folder)].filter(([path, file]) => isHtml(path) && isRegular(file));
    for await (const [path, content] of tree.blobs.read(pages)) {
      const twin = [path, otherSpelling(path)].find((each) => stable.has(each));
      const url = top + addressOf(twin ? `${STABLE}/${twin}` : `${folder}/${path}`);
      // Latin-1 maps bytes to characters one to one, so no other byte can change.
      const before = content.toString("latin1");
      const after = AUTOMATIC.reduce(
        (html, tag) => html.replace(tag, (_, start, end) => start + url + end),
        before,
      );
      if (after !== before) tree.write(`${folder}/${path}`, Buffer.from(after, "latin1"));
    }
  }
}
