import type { Project } from "../project/project.js";
import type { Diagnostic } from "./diagnostic.js";

/** Applies the user's choices about rules. */
export function applyPolicy(diagnostics: readonly Diagnostic[], { config }: Project): Diagnostic[] {
  const { warnonly } = config;
  const demoted = (rule: string): boolean =>
    typeof warnonly === "boolean" ? warnonly : warnonly.includes(rule);
  return diagnostics.map((found) => (demoted(found.rule) ? { ...found, severity: "warning" } : found));
}
