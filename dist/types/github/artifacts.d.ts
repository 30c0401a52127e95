import type { Shard } from "../doctest/shard.js";
import type { Api } from "./api.js";
import { type StoredReport } from "./report-format.js";
import type { Scope } from "./scope.js";
export interface Artifact {
    name: string;
    size: number;
    download(): Promise<Uint8Array>;
}
/** A name can be used once in a run, so each attempt has its own. */
export declare function uploadReport(report: StoredReport, { scope, shard, attempt, temp }: {
    scope: Scope;
    shard: Shard | undefined;
    attempt: number;
    temp: string;
}): Promise<void>;
/** Reading its own run's artifacts takes a job no permission. */
export declare function artifactsOfThisRun(temp: string): Promise<Artifact[]>;
export declare function artifactsOfRun({ octokit, repo }: Api, run_id: number): Promise<Artifact[]>;
/** The latest report of each shard of this scope, and the shards that left none, as in `2/4`. */
export declare function readReports(artifacts: readonly Artifact[], scope: Scope): Promise<{
    reports: StoredReport[];
    missing: string[];
}>;
