/** Why a formula is not given to TeX. The message completes "the formula …". */
export declare class RefusedFormula extends Error {
}
export interface Macro {
    parameters: number;
    body: string[];
}
/** As KaTeX takes its macros: each has as many parameters as its text uses. */
export declare function readMacros(written: Readonly<Record<string, string>>): Map<string, Macro>;
export declare class TokenStream {
    #private;
    private readonly macros;
    /** Macros are expanded here, so that TeX is given no definitions and every command can be checked. */
    constructor(formula: string, macros: Map<string, Macro>);
    next(): string | undefined;
    /** The next token that is not a space, which stays in the stream. */
    peek(): string | undefined;
    /** One token, or those between a pair of braces. */
    argument(): string[];
    /** Takes an argument such as `{#c00}`, which KaTeX accepts as a colour, and gives its six digits. */
    hexColour(): string | undefined;
}
