/** The kinds that GitHub shows as an alert. */
export declare const ALERT_KINDS: ReadonlySet<string>;
/** GitHub's and Documenter's kinds, then those of Material for MkDocs and of Sphinx. */
export declare const ADMONITION_KINDS: ReadonlySet<string>;
