import { posix } from "node:path";
import { withoutEnding } from "../../base/paths.js";
import { routeOf } from "../node-sites/routes.js";

/** `02-setup` is ordered by its number and served as `setup`. A date or a version stays whole. */
const withoutNumber = (name: string): string =>
  /^\d+[-_.]\d/.test(name) ? name : name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, "");

/** Where a document is served, below the address of its plugin. `path` is within the folder of documents. */
export function slugOf(path: string, { slug, id, parse_number_prefixes }: Record<string, unknown>): string {
  const plain = parse_number_prefixes === false ? (name: string): string => name : withoutNumber;
  const { dir, base } = posix.parse(withoutEnding(path));
  const folder = dir.split("/").map(plain).join("/");
  if (typeof slug === "string") return slug.startsWith("/") ? routeOf(slug) : routeOf(folder, slug);
  const isIndex = ["index", "readme", posix.basename(dir).toLowerCase()].includes(base.toLowerCase());
  return isIndex ? routeOf(folder) : routeOf(folder, String(id ?? plain(base)));
}
