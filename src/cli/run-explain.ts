import { Collector } from "../diagnostics/collector.js";
import { UsageError } from "../diagnostics/errors.js";
import { suggest } from "../diagnostics/nearest.js";
import { RULES } from "../diagnostics/rules/index.js";
import type { Rule } from "../diagnostics/rules/rule.js";
import type { Options } from "../project/options.js";
import type { Run } from "./command.js";
import { columns } from "./help.js";

async function pluginRules(options: Options): Promise<Rule[]> {
  const { openProject } = await import("../project/project.js");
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
