import type { Findings } from "../diagnostics/diagnostic.js";
import type { Project } from "../project/project.js";
import type { Location } from "../source/source-file.js";
import type { Repository } from "./model.js";
/** The web address of a remote, without any credentials that it holds. Undefined for a path on disk. */
export declare function webAddressOf(remote: string): string | undefined;
/** Links into the repository. Git is asked only when one is wanted, so a plain `check` does not pay for it. */
export declare class RepositoryLinks {
    #private;
    private readonly project;
    private readonly findings;
    constructor(project: Project, findings: Findings);
    get repository(): Repository | undefined;
    get version(): string | undefined;
    editUrl(path: string): string | undefined;
    sourceUrl({ file, line, endLine }: Pick<Location, "file" | "line" | "endLine">): string | undefined;
    /** A whole file or folder at the built commit. */
    fileUrl(file: string): string | undefined;
}
