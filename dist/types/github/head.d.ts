import type { Scratch } from "../deploy/git/scratch.js";
import { type Fix } from "../source/fix.js";
import { SourceFile } from "../source/source-file.js";
import { type FilePairs } from "./placement.js";
/** Those of the paths that are text files in a commit. */
export declare const readFiles: (scratch: Scratch, commit: string, paths: Iterable<string>) => Promise<Map<string, SourceFile>>;
/** Finds the head's version of each tested file. The keys are kept; a file's own path is its real one. */
export declare function pairWithHead(scratch: Scratch, { head, merge }: {
    head: string;
    merge: string;
}, tested: ReadonlyMap<string, SourceFile>): Promise<FilePairs>;
export interface FixCommit {
    branch: string;
    head: string;
    fixes: ReadonlyMap<SourceFile, Fix[]>;
    message: string;
    author: string;
    /** Give up if this author made the head too. */
    once: boolean;
}
/** Adds one commit to a branch that is still at `head`. */
export declare function pushFixes(scratch: Scratch, { branch, head, fixes, message, author, once }: FixCommit): Promise<{
    commit: string;
} | "moved" | "repeated">;
