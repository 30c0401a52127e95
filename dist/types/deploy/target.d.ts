import type { Config } from "../config/schema.js";
import type { Publication } from "../site/model.js";
import type { Lineage } from "./git/lateness.js";
export type DeployConfig = Config["deploy"];
/** What was built, and the folder that it goes to. */
export interface Target extends Lineage, Pick<Publication, "folder" | "kind"> {
    tag?: string;
}
/** `v1.2.3` for the tags `v1.2.3`, `1.2.3` and `v1.2.3+doc1`. It is made of the parsed parts, never of the tag's text. */
export declare function releaseFolder(tag: string, prefix: string): string | undefined;
/** Where a full ref is published, if it is the development branch or a release's tag. */
export declare function targetOf({ ref, commit }: Lineage, devbranch: string, { branch, devurl, versioned, tag_prefix }: DeployConfig): Target | undefined;
export declare const previewTarget: (pullRequest: number, commit: string) => Target;
/** The address of the site's top, given that of the branch's root. "" where that is not known. */
export declare function siteUrl(branchUrl: string | undefined, { dirname }: DeployConfig): string;
export declare const publicationOf: ({ folder, kind }: Target, url: string) => Publication;
/** Why a ref is not published. */
export declare const whyNoTarget: (ref: string, devbranch: string, { tag_prefix }: DeployConfig) => string;
