// Turns the directives of a page into blocks that run as sphinx.ext.doctest runs them.
import { addTo } from "../../base/collections.js";
import type { MarkupBlock } from "../../formats/rst/directives.js";
import { type PythonBlock, pythonBlock, scriptBlock } from "../../languages/python/blocks.js";
import { noOptions } from "../../model/example.js";
import type { MappedText } from "../../text/mapped-text.js";
import { isBlank } from "../../text/text.js";
import type { DoctestSettings } from "./doctest-settings.js";
import { skipCondition } from "./skips.js";

const KINDS = ["testsetup", "doctest", "testcode", "testoutput", "testcleanup"];

export const isTestDirective = ({ directive }: MarkupBlock): boolean => KINDS.includes(directive?.name ?? "");

const kindOf = ({ directive }: MarkupBlock): string => directive?.name ?? "doctest";

/** The groups that Sphinx runs a block in; none if it does not run it. */
export function groupsOf(block: MarkupBlock, { blockGroup }: DoctestSettings): string[] {
  if (!isTestDirective(block)) return block.isDoctestBlock && blockGroup !== "" ? [blockGroup] : [];
  const names =
    block.directive?.argument
      .split(",")
      .map((name) => name.trim())
      .filter(Boolean) ?? [];
  return names.length > 0 ? names : ["default"];
}

/** docutils drops the spaces at the ends of lines before Sphinx sees them. MyST keeps them. */
function asSphinxReads({ content, inMyst }: MarkupBlock): MappedText {
  const spaces = inMyst ? [] : [...content.text.matchAll(/(?<![ \t])[ \t]+$/gm)];
  if (spaces.length === 0) return content;
  return content.derive((builder) => {
    let done = 0;
    for (const { index, 0: run } of spaces) {
      builder.copy(done, index);
      done = index + run.length;
    }
    builder.copy(done, content.text.length);
  });
}

function flagsOf(block: MarkupBlock | undefined, settings: DoctestSettings): string[] {
  const flags = new Set(settings.flags);
  for (const [, sign, name = ""] of (block?.directive?.options.options ?? "").matchAll(/([+-])(\w+)/g))
    flags[sign === "+" ? "add" : "delete"](name);
  return [...flags];
}

function blocksOfGroup(
  name: string,
  members: readonly MarkupBlock[],
  settings: DoctestSettings,
): PythonBlock[] {
  const { customFlags, addsDefaults, path, conf } = settings;
  const common = (block: MarkupBlock, compared: MarkupBlock | undefined = block): Partial<PythonBlock> => ({
    runBy: "Sphinx",
    options: { ...noOptions(), name: `${name} (Sphinx)` },
    sessionData: { path, conf, bare: true, testName: name },
    addsDefaults,
    flags: flagsOf(compared, settings),
    customFlags,
    fence: compared.fence,
    skipIf: skipCondition(block.directive),
  });
  const scripts = (kind: string): PythonBlock[] =>
    members
      .filter((block) => kindOf(block) === kind)
      .map((block) => scriptBlock(asSphinxReads(block), "anything", common(block)));
  const tests = members.filter((block) => /^(doctest|testcode|testoutput)$/.test(kindOf(block)));
  const examples = tests.flatMap((block, at): PythonBlock[] => {
    if (kindOf(block) === "doctest") return [pythonBlock(asSphinxReads(block), common(block))];
    if (kindOf(block) === "testoutput" || isBlank(block.content.text)) return [];
    const end = tests.findIndex((each, index) => index > at && kindOf(each) !== "testoutput");
    const outputs = tests.slice(at + 1, end < 0 ? undefined : end);
    // Sphinx takes the last output that is not skipped.
    const choices = outputs.slice(
      Math.max(
        0,
        outputs.findLastIndex(({ directive }) => !directive?.options.skipif),
      ),
    );
    if (choices.length === 0) return [scriptBlock(asSphinxReads(block), "nothing", common(block))];
    return choices.map((output, index) => {
      const rest = {
        ...common(block, output),
        skipIf: skipCondition(
          block.directive,
          choices.slice(index).map(({ directive }) => directive),
        ),
      };
      const isBeside = output.content.file === block.content.file;
      return scriptBlock(asSphinxReads(block), isBeside ? asSphinxReads(output) : "anything", rest);
    });
  });
  return examples.length > 0 ? [...scripts("testsetup"), ...examples, ...scripts("testcleanup")] : [];
}

/** Each group's blocks in the order in which they run. Those of the group `*` join every other group, at its end. */
export function groupedBlocks(
  blocks: readonly MarkupBlock[],
  settings: DoctestSettings,
): Map<string, PythonBlock[]> {
  const groups = new Map<string, MarkupBlock[]>();
  for (const block of blocks) {
    const names = groupsOf(block, settings);
    for (const name of names.includes("*") ? ["*"] : new Set(names)) addTo(groups, name, block);
  }
  const shared = groups.get("*") ?? [];
  groups.delete("*");
  return new Map(
    Array.from(groups, ([name, members]) => [name, blocksOfGroup(name, [...members, ...shared], settings)]),
  );
}

/** The global set-up runs once, before a group's first example, so it goes with the first block that has one. */
export function withGlobalCode(
  blocks: readonly PythonBlock[],
  { setup, cleanup }: DoctestSettings,
): PythonBlock[] {
  const runs = ({ text, script, flags }: PythonBlock): boolean =>
    !flags?.includes("SKIP") &&
    (script ? /\S/.test(text.text) : /^\s*>>> +[^#\s](?!.*\+SKIP)/m.test(text.text));
  const [first, last] = [blocks.find(runs) ?? blocks[0], blocks.findLast(runs)];
  return blocks.map((block) => ({
    ...block,
    options: {
      ...block.options,
      setup: block === first ? setup : [],
      teardown: block === last ? cleanup : [],
    },
  }));
}
