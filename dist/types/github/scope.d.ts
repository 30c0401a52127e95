/** Tells one docmend step from another in the same repository. */
export interface Scope {
    /** For markers and the names of artifacts. */
    id: string;
    /** The name of the check run, and of the author of fixes. */
    title: string;
    /** Relative to the repository, with `/`; `.` for its top. */
    root: string;
    /** Relative to the root. Undefined for the default file. */
    config: string | undefined;
}
export declare const digestOf: (...values: unknown[]) => string;
export declare function scopeOf(root: string, config: string | undefined, name: string): Scope;
