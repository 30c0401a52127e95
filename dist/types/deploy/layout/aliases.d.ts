import type { PublishedSite } from "./site.js";
/** Makes `v1/` and `v1.2/` lead to their highest release. Another tool's link stays for as long as it is right. */
export declare function writeAliases(site: PublishedSite): Promise<void>;
