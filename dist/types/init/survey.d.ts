import type { Project } from "../project/project.js";
import type { SourceFile } from "../source/source-file.js";
/** Questions that `init` asks of a project. Paths are relative to its root, or with `/` first to the repository. */
export declare class Survey {
    readonly project: Project;
    /** The project's folder in the repository; "" at its top. */
    readonly rootPath: string;
    constructor(project: Project);
    /** Relative to the repository. */
    pathOf(path: string): string;
    has(path: string): boolean;
    list(folder: string): string[];
    /** Undefined if there is none. One that cannot be read is an error, since its settings would be lost. */
    file(path: string): Promise<SourceFile | undefined>;
    /** For a look at what a file mentions: empty if there is none that can be read. */
    text(path: string): Promise<string>;
    /** The languages that have doctests. Nothing is run. */
    doctestLanguages(): Promise<Set<string>>;
    /** The remote's default branch, else a branch with a usual name, else the one that is checked out. */
    defaultBranch(): string;
}
