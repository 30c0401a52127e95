import type { Environment } from "../base/environment.js";
import type { Shard } from "./shard.js";
import type { Publication, Repository } from "./site.js";
export interface Progress {
    stage: string;
    done: number;
    total: number;
}
/** What the command line and the action pass to the library. The library itself reads no environment. */
export interface Options {
    /** The project's folder. */
    root: string;
    /** The repository's folder, to which reported paths are relative. Default: the nearest with `.git`, else `root`. */
    top?: string;
    /** The configuration file, relative to `root`. */
    config?: string;
    /** Report only on these files: absolute, or relative to `root`. */
    files?: readonly string[];
    /** The environment that interpreters, git and TeX start from. Default: empty, so pass `process.env`. */
    env?: Environment;
    /** A variable that holds one of these is withheld from children. */
    secrets?: readonly string[];
    /** `false` runs none of the project's code. */
    doctest?: boolean;
    /** `false` refuses a configuration that names plugins, which are code. */
    plugins?: boolean;
    cache?: boolean;
    /** `false` also reports the findings that docmend-baseline.json records. */
    baseline?: boolean;
    /** docmend itself opens no connection. */
    offline?: boolean;
    /** Interpreters at once. Default: one for each core. */
    jobs?: number;
    shard?: Shard;
    /** Offer fixes that write an error where a value was expected. */
    acceptErrors?: boolean;
    /** For edit and source links. Default: what git says. */
    repository?: Repository;
    /** Where this build will be published. */
    publication?: Publication;
    onProgress?(progress: Progress): void;
}
