import { posix } from "node:path";
import type { File, Node } from "@babel/types";
import { fencedBlock } from "../../doctest/fenced-blocks.js";
import { parseMarkdown } from "../../formats/markdown/parse.js";
import { type CodeBlock, noOptions } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import { dedent } from "../../text/gutters.js";
import { MappedText } from "../../text/mapped-text.js";
import { fencesOf } from "../../text/markup/fences.js";
import type { SourceFile } from "../../text/source-file.js";
import type { Range } from "../../text/text.js";
import { FENCES, mayHoldDoctests } from "./hints.js";
import { commentText, docComments, exampleParts, sectionsOf, trimmed } from "./jsdoc.js";
import type { SessionData } from "./steps.js";
import { boundNames, dottedName, nameOf, parseCode, unwrapped, walkCode, withoutExport } from "./syntax.js";

const STRAY_FENCE = /^(?:(?!```|~~~)[\s\S])+\n[ \t]*```$/;

function declaredName(statement: Node): string | undefined {
  const node = withoutExport(statement);
  if (node.type === "VariableDeclaration") return boundNames(node)[0];
  if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
    const name = dottedName(node.expression.left)?.join(".");
    return name?.replace(/^(module\.)?exports\.|(?<=\.)prototype\./, "");
  }
  return "key" in node ? nameOf(node.key) : "id" in node ? nameOf(node.id) : undefined;
}

/** The name of each definition, by the offset at which it starts. */
function ownersOf(file: File): Map<number, string> {
  const owners = new Map<number, string>();
  walkCode(file.program.body, (node, { parent }) => {
    const name = declaredName(node);
    if (name === undefined || owners.has(node.start ?? 0)) return;
    const holder = "key" in node && parent?.parent ? declaredName(parent.parent.node) : undefined;
    owners.set(node.start ?? 0, holder ? `${holder}.${name}` : name);
  });
  return owners;
}

/** What the module itself calls its default export, or `module.exports`. */
function defaultName({ program }: File): string | undefined {
  for (const node of program.body) {
    let value: Node | undefined;
    if (node.type === "ExportDefaultDeclaration") value = node.declaration;
    else if (node.type === "TSExportAssignment") value = node.expression;
    else if (node.type === "ExportNamedDeclaration")
      value = node.specifiers.flatMap((each) =>
        "local" in each && nameOf(each.exported) === "default" ? [each.local] : [],
      )[0];
    else if (node.type === "ExpressionStatement" && declaredName(node) === "module.exports")
      value = "right" in node.expression ? node.expression.right : undefined;
    if (value) return nameOf(unwrapped(value)) ?? declaredName(unwrapped(value));
  }
  return undefined;
}

async function fencedBlocks(
  text: MappedText,
  inExample: boolean,
  context: ReadContext,
): Promise<CodeBlock[]> {
  if (!/```|~~~/.test(text.text)) return [];
  const tree = await parseMarkdown(text.text, { dialect: "github" });
  return fencesOf(tree, text)
    .filter(({ tag }) => FENCES.includes(tag) || tag === "")
    .map((fence) => {
      const block = fencedBlock(fence, "javascript", "code", context);
      return fence.tag === "" && !inExample ? { ...block, inferred: true } : block;
    });
}

/** A part of a comment, without the indentation that it has under its tag. */
export function sectionText(comment: MappedText, { start, end }: Range): MappedText {
  const besideTag = start > 0 && comment.text[start - 1] !== "\n";
  return dedent(comment.slice(start, end), { skipFirstLine: besideTag });
}

async function commentBlocks(comment: MappedText, context: ReadContext): Promise<CodeBlock[]> {
  const blocks: CodeBlock[] = [];
  for (const section of sectionsOf(comment.text)) {
    const example = section.tag === "example" ? exampleParts(comment.text, section) : undefined;
    const text = sectionText(comment, example?.body ?? trimmed(comment.text, section));
    if (example?.fenced === false)
      blocks.push({ language: "javascript", text, origin: "code", options: noOptions() });
    else if (example && STRAY_FENCE.test(text.text)) {
      // A fence that only closes is reported, but the code above it is still an example.
      const code = text.slice(0, text.text.lastIndexOf("\n"));
      blocks.push({
        language: "javascript",
        text: code,
        origin: "code",
        options: noOptions(),
        inferred: true,
      });
      blocks.push(...(await fencedBlocks(text, true, context)));
    } else blocks.push(...(await fencedBlocks(text, example !== undefined, context)));
  }
  return blocks;
}

/** Each `@example` and each fence in a doc comment. A file that does not parse still gives its comments. */
export async function docstringBlocks(file: SourceFile, context: ReadContext): Promise<CodeBlock[]> {
  const source = MappedText.of(file);
  const { file: tree } = parseCode(source.text, { lenient: true });
  const owners = tree && ownersOf(tree);
  const sessionData: SessionData = { defaultName: tree && defaultName(tree) };
  // A linter's comment may stand between a doc comment and its definition.
  const space = /(?:\s+|\/\/.*)*/y;
  const blocks: CodeBlock[] = [];
  for (const range of docComments(source.text, tree)) {
    if (!mayHoldDoctests(source.text.slice(range.start, range.end), "")) continue;
    space.lastIndex = range.end;
    space.test(source.text);
    const owner = owners?.get(space.lastIndex) ?? posix.basename(file.path);
    for (const block of await commentBlocks(commentText(source, range), context))
      blocks.push({ ...block, owner, sessionData });
  }
  return blocks;
}
