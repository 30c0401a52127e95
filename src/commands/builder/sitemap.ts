import { gunzipSync, gzipSync } from "node:zlib";
import { groupBy } from "../../base/collections.js";
import { escapeHtml } from "../../writers/code/escape.js";
import type { BuiltSite } from "./built-site.js";

export const isSitemap = (path: string): boolean => /^sitemap[\w-]*\.xml(\.gz)?$/.test(path);

/** The address that the generator took for the site's: the one below which most of the listed pages exist. */
function assumedAddress(xml: string, site: BuiltSite): string | undefined {
  const candidates = Array.from(xml.matchAll(/<loc>\s*(https?:\/\/[^/<]+)([^<\s]*)/g)).flatMap(
    ([, origin, path = ""]) =>
      Array.from(path.matchAll(/\//g), ({ index }) => index + 1)
        .filter((cut) => site.fileAt(path.slice(cut)))
        .map((cut) => origin + path.slice(0, cut)),
  );
  return [...groupBy(candidates, (each) => each)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** A generator lists the address in its own settings, but each version has another. */
export function withOwnAddress(path: string, content: Buffer, site: BuiltSite): Buffer {
  const isPacked = path.endsWith(".gz");
  try {
    const xml = (isPacked ? gunzipSync(content) : content).toString("latin1");
    const assumed = site.address.url && assumedAddress(xml, site);
    if (!assumed) return content;
    const moved = Buffer.from(
      xml.replaceAll(assumed, () => escapeHtml(site.address.url)),
      "latin1",
    );
    return isPacked ? gzipSync(moved) : moved;
  } catch {
    // It is not packed as its name says.
    return content;
  }
}
