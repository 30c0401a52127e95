import type { Yaml } from "mdast";
import { parseDocument } from "yaml";
import { isMapping } from "../common/untyped.js";
import type { Findings } from "../diagnostics/diagnostic.js";
import { messageOf } from "../diagnostics/errors.js";
import { LIMITS } from "../limits.js";
import type { MappedText } from "../source/mapped-text.js";

export function readFrontMatter(node: Yaml, text: MappedText, findings: Findings): Record<string, unknown> {
  const base = text.text.indexOf("\n") + 1;
  const refuse = (fault: string, start: number, end: number): Record<string, never> => {
    const message = `the front matter is not valid YAML: ${fault}`;
    const help = "Put quotes around a value that holds a colon or starts with a special character.";
    findings.report({
      rule: "front-matter",
      severity: "error",
      message,
      help,
      ...text.locate({ start: base + start, end: base + end }),
    });
    return {};
  };
  const document = parseDocument(node.value, { prettyErrors: false });
  const [error] = document.errors;
  if (error) return refuse(error.message, ...error.pos);
  try {
    const value: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases });
    return isMapping(value) ? { ...value } : {};
  } catch (fault) {
    return refuse(messageOf(fault), 0, 0);
  }
}
