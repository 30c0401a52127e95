import { createHash } from "node:crypto";

/** Tells one docmend step from another in the same repository. */
export interface Scope {
  /** For markers and the names of artifacts. */
  id: string;
  /** The name of the check run, and of the author of fixes. */
  title: string;
  /** The input `root`, with `/`; `.` for the top. */
  root: string;
}

export const digestOf = (...values: unknown[]): string =>
  createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 16);

export function scopeOf(root: string, config: string | undefined, name: string): Scope {
  const parts = [root === "." ? "" : root, config, name].filter(Boolean);
  const title = parts.length > 0 ? `docmend (${parts.join(", ")})` : "docmend";
  return { id: digestOf(root, config ?? "", name), title, root };
}
