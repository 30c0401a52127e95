import { readBlockOptions } from "../../doctest/block-options.js";
import { type CodeBlock, noOptions } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import { MappedText, Unspellable } from "../../text/mapped-text.js";
import type { SourceFile } from "../../text/source-file.js";
import { isBlank, lastAtOrBefore } from "../../text/text.js";
import { documentationComments } from "./comments.js";
import { parseXml, textOf, type XmlElement, type XmlNode } from "./xml.js";

export const isTestFile = ({ path }: SourceFile): boolean => path.toLowerCase().endsWith(".tst");

const escapeXml = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("]]>", "]]&gt;");

/** CDATA has no escapes, so it is closed and opened again within `]]>`, and within GAPDoc's own `<#…>`. */
const splitCdata = (text: string): string => text.replace(/\]\](?=>)|<(?=#)/g, "$&]]><![CDATA[");

/** The text of an `<Example>`. An edit is escaped for the part that it falls in. */
function exampleText(comment: MappedText, { children }: XmlElement): MappedText {
  const parts = children.filter(({ kind }) => kind !== "comment");
  const isCdata = (offset: number): boolean =>
    parts[lastAtOrBefore(parts.length, (at) => parts[at]?.start ?? 0, offset)]?.kind === "cdata";
  return comment.derive(
    (builder) => {
      for (const part of parts) {
        if (part.kind === "entity") builder.put(part.value, part.start, part.end);
        else builder.copy(part.start, part.end);
      }
    },
    ({ text }, { start, end }) => {
      if (isCdata(start) !== isCdata(end)) throw new Unspellable("the output lies partly in a CDATA section");
      return isCdata(start) ? splitCdata(text) : escapeXml(text);
    },
  );
}

interface Found {
  example: XmlElement;
  /** The last node before it, blank text aside. */
  previous: XmlNode | undefined;
  owner: string | undefined;
}

function examplesIn(nodes: readonly XmlNode[], owner?: string): Found[] {
  const filled = nodes.filter((node) => node.kind !== "text" || !isBlank(node.value));
  return filled.flatMap((node, at) => {
    if (node.kind !== "element" || node.name === "Ignore") return [];
    if (node.name === "Example") return [{ example: node, previous: filled[at - 1], owner }];
    const names = node.children.map((child) => child.kind === "element" && child.attributes.get("Name"));
    return examplesIn(node.children, owner ?? (names.find(Boolean) || undefined));
  });
}

function blockOf(
  comment: MappedText,
  { example, previous, owner }: Found,
  context: ReadContext,
): CodeBlock[] {
  const code = textOf(example);
  if (!/^\s{0,80}gap>/m.test(code)) return [];
  if (!example.closed) {
    context.report({
      rule: "doctest-syntax",
      severity: "error",
      message: "this <Example> is never closed, so it did not run",
      help: "End it with </Example>, after ]]> if it is in CDATA, and start each of its lines with ##.",
      ...comment.locate({ start: example.start, end: example.content.start }),
    });
    return [];
  }
  // GAPDoc allows <Example> no attributes, so its options stand in a comment before it.
  const marker = previous?.kind === "comment" ? /^\s*doctest\b/.exec(previous.value)?.[0] : undefined;
  const info = previous && marker && comment.slice(previous.start + marker.length, previous.end);
  const options = info ? readBlockOptions(info, context) : noOptions();
  const loadsItself = context.config.doctest.setup.gap !== undefined || /\b(Read|LoadPackage) ?\(/.test(code);
  const text = exampleText(comment, example);
  return [{ language: "gap", text, origin: "code", options, owner, sessionData: { readFile: !loadsItself } }];
}

/** A test file is one block; in any other file, each `<Example>` of the `##` comments is one. */
export function findBlocks(file: SourceFile, context: ReadContext): CodeBlock[] {
  if (isTestFile(file))
    return [{ language: "gap", text: MappedText.of(file), origin: "code", options: noOptions() }];
  return documentationComments(file).flatMap((comment) =>
    examplesIn(parseXml(comment.text)).flatMap((found) => blockOf(comment, found, context)),
  );
}
