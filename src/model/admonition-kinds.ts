/** The kinds that GitHub shows as an alert. */
export const ALERT_KINDS: ReadonlySet<string> = new Set(["note", "tip", "important", "warning", "caution"]);

/** GitHub's and Documenter's kinds, then those of Material for MkDocs and of Sphinx. */
export const ADMONITION_KINDS: ReadonlySet<string> = new Set([
  ...ALERT_KINDS,
  ...["info", "danger", "compat", "todo", "details"],
  ...["abstract", "summary", "tldr", "hint", "success", "check", "done", "question", "help", "faq"],
  ...["attention", "failure", "fail", "missing", "error", "bug", "example", "quote", "cite"],
  ...["seealso", "deprecated"],
]);
