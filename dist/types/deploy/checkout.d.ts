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
/** What a builder leaves in its `output` is no change. */
export declare function hasUncommittedChanges(checkout: Git, output: string | undefined): Promise<boolean>;
export declare function authorOf(checkout: Git): Promise<string>;
/** `name` is a remote of the checkout, a URL, or a path from the top of the repository. */
export declare function remoteOf(checkout: Git, name: string, tokens: readonly Token[]): Promise<Remote>;
/** Another repository of the same server, given as `owner/name`. Undefined if that is the same one. */
export declare function siblingOf(remote: Remote, repository: string): Remote | undefined;
export declare function guessPagesUrl({ url }: Remote): string | undefined;
