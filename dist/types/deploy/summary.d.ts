import type { Change } from "./git/commit.js";
interface Deployed {
    folder: string;
    branch: string;
    url: string;
    changes: readonly Change[];
    commit?: string | undefined;
    skipped?: string | undefined;
}
/** What a deploy did, or in a dry run would do, as lines for a log. */
export declare const summarize: (deployed: Deployed, dirname: string) => string[];
export {};
