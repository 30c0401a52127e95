/** A package that was installed, and is not a link to a workspace that may be unbuilt. */
export declare function isInstalled(specifier: string, importer: string): boolean;
/**
 * Whether Node can load a file, and all that it imports, unaided. Finding that out takes a fraction of the time
 * that the hooks would add. In doubt the answer is no.
 */
export declare function isPlainJavaScript(entry: string): boolean;
