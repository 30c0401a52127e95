import { type Api } from "./api.js";
/** GitHub's limit is 65536 characters. This counts bytes, and leaves room for the marker. */
export declare const MOST_COMMENT_BYTES = 65000;
/** Edits this step's one comment in place. Where there is none, it is made only if `isNews`. */
export declare function updateSummaryComment(api: Api, number: number, text: string, isNews: boolean): Promise<void>;
