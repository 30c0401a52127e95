/** Past one of these we refuse. Each is far above real use; docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  nestingDepth: 100,
  /** In one paragraph. */
  emphasisMarks: 2000,
  linkMarks: 6000,
  otherMarks: 6000,
  /** Of one list, quote or admonition at the top level of a page. */
  containerLines: 6400,
  /** Of one paragraph or block of code or HTML, where remark reads it. */
  blockLines: 102_400,
  /** Line breaks and marks in one page, each of which may become a node of its tree. */
  pageMarks: 1_000_000,
  /** Of one table, with the empty ones that fill its short rows. */
  tableCells: 1_000_000,
  outputBytes: 1024 * 1024,
  yamlAliases: 100,
} as const;
