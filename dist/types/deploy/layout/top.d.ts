import type { PublishedSite } from "./site.js";
export declare function writeTopFiles({ tree, manifest: { url, home: name, stable }, }: PublishedSite): Promise<void>;
