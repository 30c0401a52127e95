/** What the text after an arrow, a `throws` or a prompt claims. */
export interface Expectation {
    /** `words` are unquoted text: a result if the value turns out to be text, and otherwise a description. */
    kind: "value" | "words" | "error" | "prose";
    /** All of the text; `value` is its start, and the rest is a remark. */
    whole: string;
    value: string;
    /** It starts as a literal or a printed object does, and not as bare text. */
    formal: boolean;
    /** `value`, if it can be evaluated. */
    expression?: string;
    /** `value` is one literal, so only that type of value matches. */
    literal?: boolean;
    /** It follows `throws`, so an error that is merely returned does not match. */
    mustThrow?: boolean;
}
export interface Setting {
    /** The example prints, so bare text is expected. */
    prints?: boolean;
    /** The example asks for the name of a type. */
    asksType?: boolean;
    /** The example ends in a call that can only give a string. */
    givesText?: boolean;
}
export declare const isErrorText: (text: string) => boolean;
export declare function readValue(text: string, setting?: Setting): Expectation;
/** The text after `throws`: nothing, a class, a class and its message, or a message alone. */
export declare function readError(text: string): Expectation;
