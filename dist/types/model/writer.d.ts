import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { Location } from "../text/source-file.js";
import type { Site } from "./site.js";
/** Calls `compute` unless an earlier run did for the same inputs, which must be all that it depends on. */
export type Remember = (inputs: readonly string[], compute: () => string) => string;
/** Where a writer puts its files and findings. */
export interface WriterContext extends Findings {
    /** Writes a file. `path` is relative to this writer's folder, with `/`. A later call for a path wins. */
    emit(path: string, content: string | Uint8Array): void;
    /**
     * As `emit`, but `make` is not called if an earlier build made the file from the same inputs, which must be all that
     * it depends on, and the file is untouched since. A file whose `make` reports a finding is made every time.
     * A build without a cache does not offer it.
     */
    emitFrom?(path: string, inputs: readonly string[], make: () => string | Uint8Array): void;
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
