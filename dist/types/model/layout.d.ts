import type { Location } from "../text/source-file.js";
/** An old address that leads to a page, or to another site. */
export interface Redirect {
    /** The file to write, relative to the site's top. */
    from: string;
    /** A URL, or the path of a page from the folder of pages. It may end in an anchor. */
    to: string;
    /** Where the generator's settings have it. */
    place: Location;
}
/** Where a generator puts a site's files, if that is not where docmend would. */
export interface Layout {
    /** Whether the generator leaves out a file of the folder of pages. The path is relative to that folder. */
    excludes?(path: string): boolean;
    /** A folder whose files also go to the site's top as they are, relative to the repository. */
    publicFolder?: string;
    /** Further paths in the site, each with the file of the repository to copy there. */
    copies?: ReadonlyMap<string, string>;
    /** The files in which the generator publishes a page. Each leads to ours. */
    addressesOf?(page: string): string[];
    /** The titles of top folders in a menu that follows the folders, such as the names of languages. */
    folderTitles?: ReadonlyMap<string, string>;
    /** The entries of its menu that lead to other sites. */
    externalLinks?: readonly {
        title: string;
        url: string;
    }[];
    redirects?: readonly Redirect[];
    /** Why a link to this missing file of the repository may be right all the same. It completes "unless …". */
    mayGenerate?(path: string): string | undefined;
    /** What writes further pages of docstrings when the generator runs, such as "the plugin gen-files". */
    addsDocstrings?: string | undefined;
    /** The path below which the generator serves the site, with a slash at each end. Raw HTML spells it out. */
    base?: string | undefined;
    /** A link that starts with a slash is a link within the site. */
    ownsAbsoluteLinks?: boolean;
}
