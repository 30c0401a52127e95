import { error, notice, warning } from "@actions/core";
import { type AnnotationPlace } from "../report/annotations.js";
import type { Log } from "./run.js";
declare const COMMANDS: {
    error: typeof error;
    warning: typeof warning;
    notice: typeof notice;
};
export type Level = keyof typeof COMMANDS;
/** The job's log. It counts annotations, since the runner keeps only the first few of each level. */
export declare class JobLog implements Log {
    #private;
    /** From now on `redact` hides the token, also in the form in which actions/checkout stores it. */
    hide(token: string): void;
    /** An example can print a token that it finds, and the runner masks it only in logs. */
    redact(text: string): string;
    info(text: string): void;
    warning(text: string): void;
    hasRoom(level: Level): boolean;
    annotate(level: Level, text: string, properties?: AnnotationPlace & {
        title?: string;
    }): void;
}
/** A failure's cause and its remedy, without a stack trace. */
export declare function explain(error: unknown): string;
export {};
