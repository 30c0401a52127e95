import { type Api } from "./api.js";
import type { Suggestion } from "./suggestions.js";
/** Our suggestions on one pull request. */
export declare class Review {
    #private;
    private readonly api;
    constructor(api: Api, number: number);
    /** GitHub moves a comment with its lines, and takes the lines from one that is outdated. */
    load(): Promise<this>;
    has(suggestion: Suggestion): boolean;
    /** Posts those that are new, each under its message, as one review of `commit`. */
    post(suggestions: ReadonlyMap<Suggestion, string>, commit: string): Promise<void>;
    /** Removes every comment but one for each of these, unless someone has replied to it. */
    keepOnly(suggestions: readonly Suggestion[]): Promise<void>;
}
