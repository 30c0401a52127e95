import type { Options } from "../../model/options.js";
import { RULES } from "../../model/rules/index.js";
import type { Rule } from "../../model/rules/rule.js";
import { Collector } from "../../text/diagnostics/collector.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { columns } from "./columns.js";
import type { Run } from "./command.js";

async function pluginRules(options: Options): Promise<Rule[]> {
  const { openProject } = await import("../../commands/open-project.js");
  return (await openProject(options, new Collector())).extensions.checks.flatMap((check) => check.rules);
}

export const runExplain: Run = async ({ operands: [name], options, terminal }) => {
  const rules = RULES.some((rule) => rule.name === name)
    ? RULES
    : [...RULES, ...(await pluginRules(options))];
  if (name === undefined) {
    terminal.write(columns(rules.map((rule) => [rule.name, rule.summary])));
    return 0;
  }
  const rule = rules.find((each) => each.name === name);
  const names = rules.map((each) => each.name);
  if (!rule)
    throw new UsageError(
      `there is no rule "${name}"`,
      suggest(name, names, "Run `docmend explain` to list them."),
    );
  terminal.write(`${rule.name}: ${rule.summary}.\n\n${rule.explanation}\n`);
  return 0;
};
