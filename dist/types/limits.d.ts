/** Past one of these we refuse. Each is far above real use; docs/limits.md lists them. */
export declare const LIMITS: {
    readonly fileBytes: number;
    readonly nestingDepth: 100;
    /** In one paragraph. */
    readonly emphasisMarks: 2000;
    readonly linkMarks: 6000;
    readonly otherMarks: 6000;
    /** Of one list, quote or admonition at the top level of a page. */
    readonly containerLines: 6400;
    readonly outputBytes: number;
    readonly yamlAliases: 100;
};
