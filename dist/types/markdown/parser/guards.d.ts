import type { Construct, Extension, TokenizeContext } from "micromark-util-types";
export interface Refusal {
    message: string;
    offset: number;
}
export declare class PastLimit extends Error {
    offset: number;
    constructor(message: string, offset: number);
}
export declare const TOO_DEEP: string;
/** A construct that never matches. The parser calls `watch` wherever it would try it. */
export declare function watcher(characters: string, watch: (context: TokenizeContext) => void): Record<number, Construct>;
/** Only the guards that this text could trip, so that ordinary text pays nothing. */
export declare function guardsFor(text: string): Extension[];
