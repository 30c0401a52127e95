/** The values of an environment that look like secrets, by their names or their form. */
export declare class Secrets {
    #private;
    /** `tokens` are secret whatever they look like. */
    constructor(env: Readonly<Record<string, string>>, tokens?: readonly string[]);
    get names(): string[];
    /** Says which secret the text holds, if any. */
    foundIn(text: string): string | undefined;
    /** A copy of plain data in which each secret is replaced by the name of its variable. */
    conceal<Value>(value: Value): Value;
}
