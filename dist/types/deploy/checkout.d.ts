import type { Remote } from "./git/remote.js";
import type { Git } from "./git/run.js";
/** A token, and the only server that may be given it: any, if none is named. */
export interface Token {
    value: string;
    host?: string;
}
export declare function headCommit(checkout: Git): Promise<string>;
/** The tags at HEAD, then the branch that is checked out, as full refs. */
export declare function refsAtHead(checkout: Git): Promise<string[]>;
/** Refuses to publish one commit's pages as another commit's release. */
export declare function checkTagIsAt(checkout: Git, tag: string, commit: string): Promise<void>;
export declare function hasUncommittedChanges(checkout: Git): Promise<boolean>;
export declare function authorOf(checkout: Git): Promise<string>;
/** `name` is a remote of the checkout, a URL, or a path from the top of the repository. */
export declare function remoteOf(checkout: Git, name: string, tokens: readonly Token[]): Promise<Remote>;
export declare function guessPagesUrl({ url }: Remote): string | undefined;
