/** The package manager that each lock file belongs to. The first that a project has counts. */
export const LOCK_FILES = [
  { file: "pnpm-lock.yaml", tool: "pnpm" },
  { file: "yarn.lock", tool: "yarn" },
  { file: "bun.lock", tool: "bun" },
  { file: "bun.lockb", tool: "bun" },
  { file: "package-lock.json", tool: "npm" },
  { file: "npm-shrinkwrap.json", tool: "npm" },
] as const;
