export declare const isVariableName: (name: string) => boolean;
/**
 * The variables that the steps of a session share. They are not globals, so that an export named `fetch` or
 * `Map` does not change what the project's own code sees.
 */
export declare class Scope {
    #private;
    readonly evaluate: (code: string) => unknown;
    constructor(names: Iterable<string>, runtime: object);
    release(name: string): void;
    set(name: string, value: unknown): void;
    /** A constant, or an import that follows its module's variable. */
    fix(name: string, get: () => unknown): void;
}
