/** A failure that the user can mend. It is shown as a message and a remedy, never with a stack trace. */
export declare class UserError extends Error {
    readonly help: string;
    constructor(message: string, help: string);
}
export declare const messageOf: (error: unknown) => string;
/** "permission denied" for EACCES, without the call and the absolute path that Node adds. */
export declare function describeSystemError(error: unknown): string;
