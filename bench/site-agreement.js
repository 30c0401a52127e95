// How much of a site that its own generator built is in the one that docmend built.
// Usage: node bench/site-agreement.js THEIR_SITE OUR_SITE [MOST_LINES]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { Parser } from "htmlparser2";

const [theirs, ours, most = 40] = process.argv.slice(2);
if (!ours) throw new Error("Give the folders of the two sites: the generator's, and then docmend's.");

/** Ids that belong to a theme's controls and to the lines of code blocks. */
const THEME_ID = /^(__(codelineno|span|code|comments)|tab-[\w-]+$|doc-outline|doc-footer|main-title)/;
const isContent = (name, { class: classes = "" }) =>
  name === "article" || /\b(vp-doc|VPHome)\b/.test(classes);

/** The anchors of a page, and where it redirects to. */
function read(file, { contentOnly }) {
  const ids = new Set();
  let depth = 0;
  let target;
  const parser = new Parser({
    onopentag(name, attributes) {
      if (depth > 0 || isContent(name, attributes)) depth++;
      if (attributes["http-equiv"] === "refresh") target = attributes.content.replace(/^.*?url=/, "");
      if (attributes.id && (depth > 0 || !contentOnly) && !THEME_ID.test(attributes.id))
        ids.add(attributes.id);
    },
    onclosetag() {
      if (depth > 0) depth--;
    },
  });
  parser.end(readFileSync(file, "utf8"));
  return { ids, target };
}

function anchorsAt(file) {
  const { ids, target } = read(file, { contentOnly: false });
  const url = target && new URL(target.replace(/\/(#|$)/, "/index.html$1"), pathToFileURL(file));
  return url?.protocol === "file:" ? read(url, { contentOnly: false }).ids : ids;
}

function inventoryOf(site) {
  const path = join(site, "objects.inv");
  if (!existsSync(path)) return [];
  const bytes = readFileSync(path);
  const body = inflateSync(bytes.subarray(bytes.indexOf("zlib.\n") + "zlib.\n".length)).toString();
  return Array.from(body.matchAll(/^(.+?) py:/gm), ([, name]) => name);
}

function show(what, all, has) {
  const missing = all.filter((each) => !has(each));
  const found = all.length - missing.length;
  if (all.length > 0)
    console.log(`${what}: ${found} of ${all.length} (${((100 * found) / all.length).toFixed(1)}%)`);
  for (const each of missing.slice(0, Number(most))) console.log(`  missing ${each}`);
}

const pages = readdirSync(theirs, { recursive: true }).filter((path) => path.endsWith(".html"));
const built = new Map(
  pages.filter((page) => existsSync(join(ours, page))).map((page) => [page, anchorsAt(join(ours, page))]),
);
show("pages", pages, (page) => built.has(page));
const anchors = pages.flatMap((page) =>
  Array.from(read(join(theirs, page), { contentOnly: true }).ids, (id) => `${page}#${id}`),
);
show("anchors", anchors, (anchor) =>
  built.get(anchor.slice(0, anchor.indexOf("#")))?.has(anchor.slice(anchor.indexOf("#") + 1)),
);
const named = new Set(inventoryOf(ours));
show("objects.inv", inventoryOf(theirs), (name) => named.has(name));
