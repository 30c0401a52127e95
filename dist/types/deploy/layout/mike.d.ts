import * as z from "zod";
import type { Tree } from "../git/tree.js";
import type { PublishedSite } from "./site.js";
declare const listing: z.ZodArray<z.ZodObject<{
    version: z.ZodString;
    title: z.ZodString;
    aliases: z.ZodArray<z.ZodString>;
}, z.core.$loose>>;
export declare const isMikeRedirect: (html: string) => boolean;
/** Undefined if the branch has no such file of mike's: other tools use the same name. */
export declare function mikeVersions(tree: Tree): Promise<z.output<typeof listing> | undefined>;
export declare function updateMikeListing({ tree, manifest }: PublishedSite): Promise<void>;
export {};
