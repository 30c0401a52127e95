import { type Api } from "./api.js";
import type { Scope } from "./scope.js";
/** The hidden first line of our comments. `key` says which comment it is. */
export declare const markerOf: (scope: Scope, key: string) => string;
interface Comment {
    body?: string;
    user: {
        login: string;
    } | null;
}
/** The comments that this step wrote, each with its key. Anyone can copy a marker, so the author counts too. */
export declare function ownComments<Each extends Comment>(api: Api, comments: readonly Each[]): Promise<(Each & {
    key: string;
})[]>;
export {};
