/** How a language's prompt looks, for `@repl`. */
export interface Prompt {
    first: string;
    more: string;
    fence: string;
    /** A blank line stands between examples. */
    spaced?: boolean;
}
export declare const promptOf: (language: string) => Prompt;
/** The inputs that a person would type one after another. A comment or decorator goes with what follows it. */
export declare function statementsOf(code: string, language: string): string[];
