import type { Remember } from "../cache/cache.js";
import type { Findings } from "../diagnostics/diagnostic.js";
import type { Site } from "../site/model.js";
import type { Location } from "../source/source-file.js";
/** Where a writer puts its files and findings. */
export interface WriterContext extends Findings {
    /** Writes a file. `path` is relative to this writer's folder, with `/`. A later call for a path wins. */
    emit(path: string, content: string | Uint8Array): void;
    /** This writer's folder, absolute, for a program that must run there. */
    folder: string;
    /** The environment for such a program. */
    env: Record<string, string>;
    /** A cache of this name, for one pure and costly step. */
    remember(name: string): Remember;
    /** Where a key of the configuration, such as `["html", "assets", 0]`, is written. */
    locateConfig(key: readonly PropertyKey[]): Location;
}
/** Makes one output format from the finished document. */
export interface Writer {
    /** Its name under `format`. `html` writes to the output folder, any other to a subfolder of this name. */
    name: string;
    write(site: Site, context: WriterContext): void | Promise<void>;
}
