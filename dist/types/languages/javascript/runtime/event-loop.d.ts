/** An error that no step was there to catch, and the step whose timer or promise raised it. */
export interface Stray {
    error: unknown;
    step: number | undefined;
}
/** Watches what examples leave running: tells when nothing is left, and whose callback failed. */
export declare class EventLoop {
    #private;
    readonly strays: Stray[];
    constructor();
    runAs<Result>(step: number, action: () => Result): Result;
    turn(): Promise<void>;
    /** Waits until nothing is left to run, `until` resolves, or the time is up. */
    rest(seconds: number, until?: Promise<unknown>): Promise<void>;
    /** Awaits a step. It fails if one of its own callbacks does, or if nothing is left that could settle it. */
    finish<Result>(step: number, result: Result | Promise<Result>): Promise<Result>;
}
