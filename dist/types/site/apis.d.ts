import type { Findings } from "../diagnostics/diagnostic.js";
import type { Api, Lookup } from "../languages/api.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../source/source-file.js";
import type { Meta } from "./blocks/meta.js";
/** The docstrings of a project. Those of a language are read when something first needs them. */
export declare class Apis {
    #private;
    private readonly project;
    private readonly findings;
    /** The source files of each language that the project has. */
    readonly paths: Map<string, string[]>;
    constructor(project: Project, findings: Findings);
    /** The languages in which names are looked up. A Documenter site's scripts and assets are not its API. */
    languagesFor({ Language }: Meta): string[];
    filesOf(language: string): Promise<SourceFile[]>;
    of(language: string): Promise<Api | undefined>;
    all(meta: Meta): Promise<Api[]>;
    isRead(language: string): boolean;
    /** What all languages find. Of their failures, the most telling. */
    lookup(query: string, meta: Meta, purpose?: "reference"): Promise<Lookup>;
    /** The documented names, each cut to as many parts as `like` has, for finding the nearest. */
    namesLike(like: string): Iterable<string>;
}
