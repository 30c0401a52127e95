import type { Tree } from "./git/tree.js";
import { type DeployConfig } from "./target.js";
/** Jekyll hides names that start with `_`. It is left on only where the branch holds a site that needs it. */
export declare function turnOffJekyll(root: Tree, published: Iterable<string>): string[];
export declare function hostingWarnings(root: Tree): Promise<string[]>;
/** The address of the site's top as the branch itself tells it, by its custom domain or the last deploy. */
export declare function recordedUrl(root: Tree, config: DeployConfig): Promise<string | undefined>;
/** Where github.com serves a repository's Pages unless its settings say otherwise. */
export declare function defaultPagesUrl(owner: string, name: string): string;
