/** Runs `cleanUp` if the job is cancelled. Call the result once that is no longer needed. */
export declare function onCancel(cleanUp: () => Promise<unknown>): () => void;
/** Dying of a signal would skip the exit handlers that end every child. */
export declare function exitOnSignals(): void;
