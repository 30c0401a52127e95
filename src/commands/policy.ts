import { RULES } from "../model/rules/index.js";
import { refusal } from "../project/config/refusal.js";
import type { Project } from "../project/project.js";
import type { Diagnostic } from "../text/diagnostics/diagnostic.js";
import { suggest } from "../text/diagnostics/nearest.js";
import { Silences } from "../text/diagnostics/silences.js";
import { mergeSharedCauses } from "./shared-causes.js";

/** Documenter's classes of error, and the rules that find the same faults. */
const DOCUMENTER_CLASSES = new Map([
  ["autodocs_block", ["docs-block", "duplicate-docstring", "block-setting"]],
  ["bibliography_block", ["citation"]],
  ["citations", ["citation"]],
  ["cross_references", ["reference", "link", "duplicate-id"]],
  ["docs_block", ["docs-block", "duplicate-docstring"]],
  ["doctest", ["doctest", "doctest-syntax", "empty-doctest"]],
  ["eval_block", ["example-block"]],
  ["example_block", ["example-block"]],
  ["external_cross_references", ["reference"]],
  ["linkcheck_remotes", ["linkcheck"]],
  ["meta_block", ["block-setting"]],
  ["missing_docs", ["missing-docstring"]],
  ["parse_error", ["block-setting", "doctest-syntax"]],
  ["setup_block", ["example-block"]],
]);

const rulesNamed = (name: string): string[] => DOCUMENTER_CLASSES.get(name) ?? [name];

/** Refuses a `warnonly` that names no rule, since it would demote nothing without a word. */
export function checkWarnonly({ config, extensions, locateConfig, sources }: Project): void {
  if (typeof config.warnonly === "boolean") return;
  const rules = [...RULES, ...extensions.checks.flatMap((check) => check.rules)];
  const known = new Set([...rules.map(({ name }) => name), ...DOCUMENTER_CLASSES.keys()]);
  const faults = config.warnonly.flatMap((name, at): Diagnostic[] => {
    if (known.has(name)) return [];
    const message = `warnonly must list rules, but "${name}" is not one`;
    const help = suggest(name, known, "`docmend explain` lists the rules.");
    return [{ rule: "config", severity: "error", message, help, ...locateConfig(["warnonly", at]) }];
  });
  if (faults[0]) throw refusal(faults, sources.get(faults[0].file));
}

/** An upgrade that reads more files may turn a run red only where the project's own tool is red. */
function isUnasked(found: Diagnostic, { files, conventions }: Project): boolean {
  // The doctest runner knows which examples a tool runs, and a builder's log says what stopped it.
  if (["doctest", "interpreter", "builder"].includes(found.rule) || !files.unasked.has(found.file))
    return false;
  return ![...conventions.values()].some((tool) => tool.failsOn?.(found));
}

/** Applies the user's choices about rules: comments that silence one, and `warnonly`. */
export function applyPolicy(diagnostics: readonly Diagnostic[], project: Project): Diagnostic[] {
  const { config, sources } = project;
  const { warnonly } = config;
  const demoted = new Set([
    ...(typeof warnonly === "boolean" ? [] : warnonly.flatMap(rulesNamed)),
    ...[...project.conventions.values()].flatMap(({ tolerated = [] }) => tolerated),
  ]);
  const silences = new Map<string, Silences>();
  const isSilenced = ({ file: path, line, rule }: Diagnostic): boolean => {
    const file = sources.get(path);
    if (!file) return false;
    const own = silences.get(path) ?? new Silences(file, rulesNamed);
    silences.set(path, own);
    return own.covers(rule, line);
  };
  const judged = diagnostics
    .filter((found) => !isSilenced(found))
    .map(
      (found): Diagnostic =>
        warnonly === true || demoted.has(found.rule) || isUnasked(found, project)
          ? { ...found, severity: "warning" }
          : found,
    );
  return mergeSharedCauses(judged);
}
