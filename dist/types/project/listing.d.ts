/** The files below a project's folder, relative to it and sorted. */
export interface Listing {
    paths: readonly string[];
    /** Git made the list, so it leaves out what is ignored. */
    byGit: boolean;
}
export declare function listProject(root: string, { top, env, usesGit }: {
    top: string;
    env: Record<string, string>;
    usesGit: boolean;
}): Listing;
