import { VERSION } from "../../base/installation.js";
import { RULES } from "../../model/rules/index.js";
import type { Diagnostic, Report } from "../../text/diagnostics/diagnostic.js";
import type { Fix } from "../../text/fix.js";
import { describe, urlPathOf } from "./annotations.js";
import type { Sources } from "./terminal.js";

const artifactAt = (path: string): object => ({ uri: urlPathOf(path), uriBaseId: "%SRCROOT%" });

/** In a SARIF message, square brackets make a link and braces a placeholder. */
const plainMessage = (text: string): object => ({
  text: text.replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&"),
});

function ruleNamed(id: string): object {
  const rule = RULES.find(({ name }) => name === id);
  if (!rule) return { id };
  const help = { ...plainMessage(rule.explanation), markdown: rule.explanation.replace(/[{}]/g, "$&$&") };
  return { id, shortDescription: plainMessage(rule.summary), help };
}

/** A region leaves out the line ending unless it reaches into the next line. */
function fixOf(path: string, { line, endLine, text }: Fix, sources: Sources): object {
  const file = sources.get(path);
  const end =
    file?.lineEnding(endLine) === ""
      ? { endLine, endColumn: file.lineText(endLine).length + 1 }
      : { endLine: endLine + 1, endColumn: 1 };
  const replacement = {
    deletedRegion: { startLine: line, startColumn: 1, ...end },
    insertedContent: { text },
  };
  return { artifactChanges: [{ artifactLocation: artifactAt(path), replacements: [replacement] }] };
}

function resultOf(diagnostic: Diagnostic, ruleIndex: number, sources: Sources): object {
  const { rule, severity, file, line, column, endLine, endColumn, related, fix } = diagnostic;
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: plainMessage(describe(diagnostic)),
    locations: [{ physicalLocation: { artifactLocation: artifactAt(file), region } }],
    relatedLocations: related?.map((place, id) => ({
      id,
      message: plainMessage(place.message),
      physicalLocation: { artifactLocation: artifactAt(place.file), region: { startLine: place.line } },
    })),
    fixes: fix && [fixOf(file, fix, sources)],
  };
}

/** `--format sarif`: SARIF 2.1.0, for code scanning and editors. */
export function renderSarif({ diagnostics, notes, doctests }: Report, sources: Sources): string {
  const rules = [...new Set(diagnostics.map(({ rule }) => rule))];
  const toolExecutionNotifications = notes.map((note) => ({ level: "note", message: plainMessage(note) }));
  const run = {
    tool: { driver: { name: "docmend", semanticVersion: VERSION, rules: rules.map(ruleNamed) } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    columnKind: "utf16CodeUnits",
    results: diagnostics.map((each) => resultOf(each, rules.indexOf(each.rule), sources)),
    properties: { doctests },
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}
