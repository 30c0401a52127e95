/** Turns code into HTML with the same lines. Its result depends on its arguments alone. */
export type Highlight = (code: string, language: string) => string;
/** Loads the grammars of these languages. Code in any other is left plain. */
export declare function loadHighlighter(languages: ReadonlySet<string>): Promise<Highlight>;
