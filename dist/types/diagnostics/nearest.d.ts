/** The candidate that `word` is most likely a slip for. A poor guess is worse than none. */
export declare function nearest(word: string, candidates: Iterable<string>): string | undefined;
/** `The closest is "x".`, or else the fallback. */
export declare function suggest(word: string, candidates: Iterable<string>, fallback: string): string;
/** Whether one letter was added, dropped or changed, or two neighbours were swapped. */
export declare function isOneSlip(word: string, meant: string): boolean;
/** Finds near names until a run's allowance is spent, so that many misses among many names cost linear time. */
export declare class Hints {
    #private;
    nearest(word: string, candidates: Iterable<string>): string | undefined;
    suggest(word: string, candidates: Iterable<string>, fallback: string): string;
}
