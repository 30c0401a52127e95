/** Escaped text in spans that end at each line's end, so that the result can be split into lines. */
export declare function spans(attributes: string, text: string): string;
