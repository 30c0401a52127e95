import { type Files, type Tree } from "../git/tree.js";
import type { PublishedSite } from "./site.js";
/** Whether a name holds nothing of its own: it is free, a link, or one of mike's aliases. */
export declare function isMereName(tree: Tree, name: string): Promise<boolean>;
/** Whether `stable` can be replaced without losing what someone else put there. Ask before changing any version. */
export declare function ownsStable({ tree, manifest }: PublishedSite): Promise<boolean>;
/** Picks the highest release for `stable/`, and the folder that the top leads to. */
export declare function chooseStable({ manifest, config, warnings }: PublishedSite, owned: boolean): void;
/** What `stable/` is to hold. */
export declare const stableFiles: ({ tree, manifest }: PublishedSite) => Files;
