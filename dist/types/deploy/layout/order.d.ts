import type { Version } from "./manifest.js";
export declare function kindOfRelease(folder: string): "release" | "prerelease" | "other";
/** A total order of names: versions from the highest down, then the rest. */
export declare function highestFirst(a: string, b: string): number;
/** The order of the selector. */
export declare const sortVersions: (versions: readonly Version[]) => Version[];
/** Of two tags of one release, `+doc10` corrects `+doc2`, and both correct the plain tag. */
export declare function corrects(tag: string, other: string): boolean;
/** `v1` and `v1.2` for a release in the folder `v1.2.3`. */
export declare function seriesOf({ folder, kind }: Version): {
    major: string;
    minor: string;
} | undefined;
