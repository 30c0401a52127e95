/** A step of a GitHub workflow. */
export type WorkflowStep = {
    uses: string;
    with?: Record<string, string | boolean>;
} | {
    run: string;
    "working-directory"?: string;
};
/** What `docmend init` lets a language ask. Paths are relative to the project, or with `/` first to the repository. */
export interface InitContext {
    /** The project's folder in the repository; "" at its top. */
    rootPath: string;
    /** Whether the project has examples in this language. */
    hasDoctests: boolean;
    /** The same path, relative to the repository. */
    pathOf(path: string): string;
    has(path: string): boolean;
    /** The names in a folder, sorted; none if it is missing. */
    list(folder: string): string[];
    /** Empty if there is no such file that can be read. */
    text(path: string): Promise<string>;
}
/** A command that runs in a folder of the repository. */
export declare const runStep: (command: string, folder: string) => WorkflowStep;
/** A project in a workspace keeps such files at the repository's top. */
export declare const hereOrAtTop: (name: string) => string[];
