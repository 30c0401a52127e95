import { type Files } from "../git/tree.js";
import type { Target } from "../target.js";
import type { PublishedSite } from "./site.js";
/** Puts a build on the site. A preview changes nothing else, since its configuration has not been merged. */
export declare function place(site: PublishedSite, target: Target, files: Files, url: string): Promise<void>;
