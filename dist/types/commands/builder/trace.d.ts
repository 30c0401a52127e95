import type { Generator } from "../../model/generator.js";
import type { Project } from "../../project/project.js";
import type { SourceFile } from "../../text/source-file.js";
import type { Range } from "../../text/text.js";
export interface Written {
    file: SourceFile;
    range: Range;
}
/** Finds where a built page, and a link in it, were written. */
export declare class Tracer {
    #private;
    private readonly project;
    private readonly generators;
    private readonly base;
    constructor(project: Project, generators: readonly Generator[], { outputPath, base }: {
        outputPath: string;
        base: string;
    });
    sourceOf(built: string): string | undefined;
    /** The first `count` places that have the link: in the page's source, the settings, or the one other file with it. */
    placesOf({ url, page: built }: {
        url: string;
        page: string;
    }, count: number): Promise<Written[]>;
}
