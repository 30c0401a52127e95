import type { Project } from "../../project/project.js";
import { type BuiltPage } from "./html.js";
/** Where the version that is being built is served. Both end with a slash, unless the URL is unknown and so "". */
export interface Address {
    url: string;
    path: string;
}
export declare function addressOfBuild({ options: { publication }, config }: Project): Address;
export declare function decoded(text: string): string;
/** It is served at any address, so its links and its own address say nothing of the site. */
export declare const isNotFoundPage: (path: string) => boolean;
export declare const isRootRelative: (url: string) => boolean;
/** The site that a builder has made. */
export declare class BuiltSite {
    #private;
    /** The absolute path of each file, by its path in the site. */
    readonly files: ReadonlyMap<string, string>;
    readonly address: Address;
    /** Its HTML files, by path. */
    readonly pages: Map<string, BuiltPage>;
    /** The base path from which its pages load their scripts and style sheets, if they name one. */
    readonly builtFor: string | undefined;
    constructor(
    /** The absolute path of each file, by its path in the site. */
    files: ReadonlyMap<string, string>, address: Address);
    /** The file that a host such as GitHub Pages serves at an encoded path from the site's top. */
    fileAt(encoded: string): string | undefined;
    /** The base path that its links were written for. */
    get base(): string;
    /** Where a link of a page leads, if it has no host. `path` is encoded, and from the host's top if it `isOutside`. */
    resolve(url: string, page: string): {
        path: string;
        hash: string;
        isOutside: boolean;
    } | undefined;
    /**
     * For a link from the host's top that lacks this version's base path, but names a file of the site: the link with
     * that path. Authors write these, with or without the project's folder, and generators leave them as they are.
     */
    rebased(url: string): string | undefined;
}
