import type { Root } from "mdast";
import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension as TokenExtension } from "micromark-util-types";
import { remark } from "remark";
import type { PluggableList } from "unified";
import { VFile } from "vfile";
import type { Findings } from "../diagnostics/diagnostic.js";
import type { ParsedPage } from "../markdown/page.js";
import { startOf } from "../source/source-file.js";
import type { Guard } from "./guard.js";

/** The remark plugins of all plugins. */
export interface RemarkPlugins {
  /** What they add to the parser. */
  syntax: { tokens: TokenExtension[]; nodes: (NodeExtension | NodeExtension[])[] };
  /** Changes the page's tree, and reports the plugins' messages. */
  transform(page: ParsedPage, findings: Findings): Promise<void>;
}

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
