import type { PublishedSite } from "./site.js";
/** Points each page of these folders at its twin in `stable/` if there is one, else at itself. */
export declare function refreshCanonicalLinks(site: PublishedSite, folders: readonly string[]): Promise<void>;
