import type { Yaml } from "mdast";
import { isMapping } from "../../base/untyped.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import type { MappedText } from "../../text/mapped-text.js";
import { SourceFile } from "../../text/source-file.js";
import { YamlFile } from "../../text/yaml-file.js";

/** Read as the configuration is, and so within the same limits. Tags may be another tool's. */
export function readFrontMatter(node: Yaml, text: MappedText, findings: Findings): Record<string, unknown> {
  const file = new SourceFile(text.file.path, node.value);
  const {
    value,
    problems: [problem],
  } = new YamlFile(file, { foreignTags: true });
  if (!problem) return isMapping(value) ? value : {};
  const base = text.text.indexOf("\n") + 1;
  const offsetOf = (line: number, column: number): number => base + file.lineStart(line) + column - 1;
  findings.report({
    rule: "front-matter",
    severity: "error",
    message: `in the front matter, ${problem.message}`,
    help: problem.help,
    ...text.locate({
      start: offsetOf(problem.line, problem.column),
      end: offsetOf(problem.endLine, problem.endColumn),
    }),
  });
  return {};
}
