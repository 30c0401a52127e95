/** A fault in a template. `offset` counts from 0. */
export declare class TemplateError extends Error {
    readonly offset: number;
    constructor(message: string, offset: number);
}
/** Makes a value plain text in the place where the template's text goes. */
type Escape = (value: string) => string;
type Conversion = (value: string, escaped: Escape) => string;
type Part = string | {
    name: string;
    convert: Conversion;
};
/** Parses `{}`, `{2}`, `{name}`, `{{` and `}}`, with `!s`, `!v` or `!d`. `names` gives the fields in order. */
export declare function parseTemplate(template: string, names: readonly string[]): Part[];
/** The fields of each template, in the order that `{}` and `{2}` count. */
export declare const TEMPLATE_FIELDS: {
    readonly comment_header: readonly ["sitename", "errors", "warnings", "root"];
    readonly fix_commit: readonly ["count", "files"];
    readonly deploy_commit: readonly ["folder", "commit", "ref"];
    readonly source_url: readonly ["repository", "ref", "path", "line", "end_line"];
    readonly edit_url: readonly ["repository", "ref", "path"];
};
export type TemplateName = keyof typeof TEMPLATE_FIELDS;
/** Values are inserted once and never scanned again. `escaped` spares blocks, which their fence protects. */
export declare function fillTemplate<Name extends TemplateName>(templates: Readonly<Record<NoInfer<Name>, string>>, name: Name, values: Record<(typeof TEMPLATE_FIELDS)[Name][number], string | number>, escaped?: Escape): string;
export {};
