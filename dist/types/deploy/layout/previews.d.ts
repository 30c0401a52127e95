import type { Tree } from "../git/tree.js";
import type { PublishedSite } from "./site.js";
/** Given pull requests' numbers, returns those that are known to be closed. */
export type ClosedAmong = (pullRequests: readonly number[]) => Promise<readonly number[]>;
/** Removes closed pull requests' previews, ours and those that Documenter left, and returns their folders. */
export declare function removeClosedPreviews({ tree, manifest }: PublishedSite, closedAmong: ClosedAmong): Promise<string[]>;
/** The HTML files of one folder that are new or different, compared with another. */
export declare function changedPages(tree: Tree, folder: string, baseline: string): Promise<Set<string>>;
