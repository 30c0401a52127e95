export declare const INNER_ENVIRONMENTS: ReadonlySet<string>;
/** These make a display themselves. */
export declare const DISPLAY_ENVIRONMENTS: ReadonlySet<string>;
/** KaTeX's commands that LaTeX with unicode-math lacks or sets wrongly, and symbols that only a text font has. */
export declare const RESPELLED: ReadonlyMap<string, string>;
export declare function isMathCommand(name: string): boolean;
