/** Runs the action, and resolves to its exit status. */
export declare function main(): Promise<number>;
