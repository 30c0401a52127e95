import type { PublishedSite } from "./site.js";
/** Makes the manifest agree with the branch: other tools add versions, and people delete folders. */
export declare function surveyVersions({ tree, manifest, config }: PublishedSite): Promise<void>;
