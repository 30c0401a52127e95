import type { Root } from "mdast";
import { remark } from "remark";
import type { PluggableList } from "unified";
import { VFile } from "vfile";
import type { ParsedPage } from "../../model/format.js";
import type { RemarkPlugins } from "../../model/plugin.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import { startOf } from "../../text/source-file.js";
import type { Guard } from "./guard.js";

function reportMessages({ messages }: VFile, { text }: ParsedPage, findings: Findings): void {
  for (const { reason, ruleId, fatal, place, line, column, note } of messages) {
    const { start, end } = place && "start" in place ? place : {};
    const location =
      start?.offset !== undefined && end?.offset !== undefined
        ? text.locate({ start: start.offset, end: end.offset })
        : startOf(text.file.path, line, column);
    const message = ruleId ? `${reason} (${ruleId})` : reason;
    const severity = fatal ? "error" : "warning";
    findings.report({ rule: "remark", severity, message, ...(note && { help: note }), ...location });
  }
}

export function joinRemarkPlugins(
  lists: readonly { guard: Guard; plugins: PluggableList }[],
  top: string,
): RemarkPlugins {
  const stages = lists.map(({ guard, plugins }) => ({
    guard,
    processor: guard.run("setting up a remark plugin", () => remark().use(plugins).freeze()),
  }));
  return {
    syntax: {
      tokens: stages.flatMap(({ processor }) => processor.data("micromarkExtensions") ?? []),
      nodes: stages.flatMap(({ processor }) => processor.data("fromMarkdownExtensions") ?? []),
    },
    async transform(page, findings) {
      const { path } = page.text.file;
      const file = new VFile({ cwd: top, path, value: page.text.text, data: { matter: page.frontMatter } });
      for (const { guard, processor } of stages) {
        const run = () =>
          processor.run(page.tree, file).catch((error) => {
            // `file.fail()` throws the message that it has recorded.
            if (file.messages.includes(error)) return page.tree;
            throw error;
          });
        page.tree = (await guard.run(`a remark plugin, on ${path}`, run)) as Root;
      }
      reportMessages(file, page, findings);
    },
  };
}
