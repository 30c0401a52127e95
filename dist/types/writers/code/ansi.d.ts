export declare const withoutAnsi: (text: string) => string;
/** What a terminal would show for this output, as HTML with the same lines. */
export declare function ansiToHtml(output: string): string;
