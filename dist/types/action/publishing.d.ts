import type { BuildResult } from "../commands/build.js";
import type { Config } from "../config/schema.js";
import type { Publication } from "../site/model.js";
import type { ActionRun } from "./run.js";
export interface Published {
    url: string;
    /** For a preview: the pages that differ from the development version. */
    changedPages: {
        title: string;
        url: string;
    }[];
}
export interface Publishing {
    /** For the build's options. */
    publication: Publication;
    /** Throws a `UserError` that names the setting to change. */
    publish(result: BuildResult): Promise<Published>;
}
/** What this event publishes: the development version, a release, a preview, or nothing. */
export declare function planPublishing(run: ActionRun, config: Config): Promise<Publishing | undefined>;
/** Removes the previews of closed pull requests. */
export declare function prunePreviews(run: ActionRun, config: Config): Promise<void>;
