import type { Tree } from "../git/tree.js";
import type { PublishedSite } from "./site.js";
export declare const isDocumenterRedirect: (html: string) => boolean;
export declare const isDocumenterBuild: (tree: Tree, folder: string) => boolean;
/** The names in `versions.js`, or undefined if the branch has no such file of Documenter's. */
export declare function documenterNames(tree: Tree): Promise<string[] | undefined>;
export declare function updateDocumenterListing(site: PublishedSite): Promise<void>;
