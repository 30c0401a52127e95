/** Makes text safe between tags and in a double-quoted attribute. */
export declare const escapeHtml: (text: string) => string;
/** ` name="value"`, or nothing where there is no value. */
export declare const attribute: (name: string, value: string | null | undefined) => string;
