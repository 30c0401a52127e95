import { Api } from "../github/api.js";
import type { Options } from "../project/options.js";
import { Attempts } from "./attempts.js";
import { type EventFacts } from "./event.js";
import type { JobLog } from "./log.js";
import type { ActionRun } from "./run.js";
/** What the parts of the action that check and report share. */
export interface Step extends ActionRun {
    log: JobLog;
    options: Options & {
        top: string;
    };
    event: EventFacts;
    api: Api;
    attempts: Attempts;
    repositoryUrl: string;
}
export declare function startStep(log: JobLog): Step;
