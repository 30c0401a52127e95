/** What `docmend explain` prints, and what the manual's page of rules is made from. */
export interface Rule {
    name: string;
    summary: string;
    /** Markdown: what the rule means and how to satisfy it. */
    explanation: string;
}
