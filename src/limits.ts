/** Past one of these we refuse. Each is far above real use; docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  nestingDepth: 100,
  outputBytes: 1024 * 1024,
  yamlAliases: 100,
} as const;
