// Reading a built site without a browser.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { project } from "../support/project.js";

/** Builds a project without running its examples. `read` takes a path within the site. */
export async function builtSite(files) {
  const made = project(files);
  const report = await made.build("--no-doctest");
  const folder = join(made.root, ".docmend/site");
  return { ...made, report, folder, read: (path) => readFileSync(join(folder, path), "utf8") };
}

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll("\\", "/"))
    .sort();

const ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

export const textOf = (html) => html.replace(/<[^>]*>/g, "").replace(/&\w+;/g, (entity) => ENTITIES[entity]);

export const articleOf = (html) => html.slice(html.indexOf("<article>"), html.lastIndexOf("</article>"));

export const valuesOf = (html, attributes) =>
  Array.from(html.matchAll(new RegExp(` (?:${attributes})="([^"]*)"`, "g")), ([, value]) => textOf(value));

export function assertHas(html, ...pieces) {
  for (const piece of pieces) assert.ok(html.includes(piece), `no ${piece} in:\n${html}`);
}

/**
 * Follows every link from the top page, as a reader without JavaScript would.
 * With `folders`, a link to a folder means its index.html, as it does on a server but not from file://.
 */
export function crawl(folder, { folders }) {
  const broken = [];
  const pages = new Map([[join(folder, "index.html"), undefined]]);
  const anchors = [];
  for (const file of pages.keys()) {
    const html = readFileSync(file, "utf8");
    const ids = valuesOf(html, "id");
    pages.set(file, new Set(ids));
    if (pages.get(file).size < ids.length) broken.push(`${relative(folder, file)}: an id is repeated`);
    for (const link of valuesOf(html, "href|src").filter((value) => !/^(https?|data):/.test(value))) {
      const url = new URL(link, pathToFileURL(file));
      const target = join(fileURLToPath(url), folders && url.pathname.endsWith("/") ? "index.html" : "");
      const place = `${relative(folder, file)}: ${link}`;
      if (!target.startsWith(folder) || !existsSync(target) || !statSync(target).isFile()) broken.push(place);
      else if (target.endsWith(".html")) {
        if (!pages.has(target)) pages.set(target, undefined);
        if (url.hash) anchors.push({ place, target, id: decodeURIComponent(url.hash.slice(1)) });
      }
    }
  }
  broken.push(...anchors.filter(({ target, id }) => !pages.get(target).has(id)).map(({ place }) => place));
  return {
    broken,
    reached: Array.from(pages.keys(), (file) => relative(folder, file).replaceAll("\\", "/")),
  };
}
