/** The option flags of Python's `doctest` module, and the last three of pytest. */
export const FLAGS = [
  "DONT_ACCEPT_TRUE_FOR_1",
  "DONT_ACCEPT_BLANKLINE",
  "NORMALIZE_WHITESPACE",
  "ELLIPSIS",
  "IGNORE_EXCEPTION_DETAIL",
  "SKIP",
  "REPORT_UDIFF",
  "REPORT_CDIFF",
  "REPORT_NDIFF",
  "REPORT_ONLY_FIRST_FAILURE",
  "FAIL_FAST",
  "ALLOW_UNICODE",
  "ALLOW_BYTES",
  "NUMBER",
] as const;

export type Flag = (typeof FLAGS)[number];
