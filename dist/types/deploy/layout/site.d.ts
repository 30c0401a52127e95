import type { Tree } from "../git/tree.js";
import type { DeployConfig } from "../target.js";
import type { Manifest } from "./manifest.js";
/** The published site during one attempt to deploy. */
export interface PublishedSite {
    /** From the site's top, which is the branch's root unless `dirname` is set. */
    tree: Tree;
    manifest: Manifest;
    config: DeployConfig;
    /** What the user should know or mend. */
    warnings: string[];
}
