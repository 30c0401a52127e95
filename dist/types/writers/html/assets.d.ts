import type { Site, SiteFile } from "../../site/model.js";
import type { WriterContext } from "../writer.js";
declare const KINDS: readonly ["js", "css", "ico"];
/** An entry of `html.assets`: a `SiteFile.path`, or a URL on another host. */
export type LinkedAsset = {
    kind: (typeof KINDS)[number];
} & ({
    file: string;
} | {
    url: string;
});
/** The user's files that pages refer to. The pictures are `SiteFile.path`s. */
export interface Assets {
    linked: LinkedAsset[];
    logo?: string;
    darkLogo?: string;
    icon?: string;
    /** For previews of links to the site. */
    preview?: string;
}
export declare function findAssets({ config, files }: Site, context: WriterContext): Assets;
/** Our own files, each of which the site gets below assets/. */
export declare function themeFiles(hasMath: boolean): SiteFile[];
export declare function contentOf(file: SiteFile): Uint8Array;
export {};
