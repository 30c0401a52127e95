// A signature is the author's own source, less bodies, decorators and comments.
import type { Function as FunctionNode, Node, TSDeclareFunction, TSDeclareMethod } from "@babel/types";
import { indentOf, lastAtOrBefore, type Range, type TextEdit } from "../../../text/text.js";
import { editedSlice, insert } from "../edits.js";
import { sourceOf, spanOf } from "../syntax.js";
import { type Comment, PARAMETER_TAGS, RETURN_TAGS, type Tag } from "./comments.js";

export type Callable = FunctionNode | TSDeclareFunction | TSDeclareMethod;

const SHORT_VALUE = 60;
const LINE_WIDTH = 80;

/** JSDoc's types, as TypeScript spells them. */
const typeOf = ({ type = "" }: Tag): string =>
  type
    .replace(/^\.\.\.(.*)/, (_all, item) => (/^\w+$|^\*$/.test(item) ? `${item}[]` : `Array<${item}>`))
    .replace(/(?<!\w)\*/g, "any")
    .replaceAll(".<", "<");

const parametersIn = (comment: Comment | undefined): Tag[] =>
  comment?.tags(...PARAMETER_TAGS).filter(({ name }) => name && !/\w\]?\./.test(name.replace("[]", ""))) ??
  [];

function returnType(comment: Comment | undefined): string {
  const [tag] = comment?.tags(...RETURN_TAGS) ?? [];
  return tag?.type ? `: ${typeOf(tag)}` : "";
}

function layOut(head: string, parameters: readonly string[], tail: string): string {
  const line = `${head}(${parameters.join(", ")})${tail}`;
  if (parameters.length === 0 || (line.length <= LINE_WIDTH && !line.includes("\n"))) return line;
  return `${head}(\n${parameters.map((each) => `  ${each.replaceAll("\n", "\n  ")},\n`).join("")})${tail}`;
}

/** For a function that only its comment shows to be one: a `@callback`, or the result of a call. */
export function signatureFromTags(head: string, comment: Comment): string {
  const parameters = parametersIn(comment).map((tag) => {
    const isRest = tag.type?.startsWith("...");
    return `${isRest ? "..." : ""}${tag.name}${tag.optional && !isRest ? "?" : ""}${tag.type ? `: ${typeOf(tag)}` : ""}`;
  });
  return layOut(head, parameters, returnType(comment));
}

export class Signatures {
  constructor(
    private readonly code: string,
    private readonly comments: readonly Range[],
  ) {}

  /** A range of the source as it would stand at the margin. */
  text({ start, end }: Range, edits: readonly TextEdit[] = []): string {
    const { code, comments } = this;
    const cuts: TextEdit[] = [];
    let at = lastAtOrBefore(comments.length, (index) => comments[index]?.start ?? 0, start);
    for (let comment = comments[at]; comment && comment.end <= end; comment = comments[++at])
      if (comment.start >= start)
        cuts.push({
          start: comment.start,
          end: comment.end + (code[comment.end] === " " && comment.end < end ? 1 : 0),
          text: "",
        });

    const margin = indentOf(code.slice(code.lastIndexOf("\n", start) + 1, start));
    return editedSlice(code, { start, end }, [...cuts, ...edits])
      .split("\n")
      .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line).trimEnd())
      .filter((line) => line !== "")
      .join("\n")
      .replace(/^(export |default |declare )+|[;,]$/g, "");
  }

  /** From after the decorators up to `end`. */
  head(node: Node, end = spanOf(node).end): string {
    const decorated = "decorators" in node ? node.decorators?.at(-1)?.end : undefined;
    const from = Math.max(decorated ?? 0, spanOf(node).start);
    return this.text({ start: from + Math.max(this.code.slice(from, end).search(/\S/), 0), end });
  }

  /** `head` is what stands before the type parameters. Types that the code lacks come from the comment. */
  callable(head: string, node: Callable, comment: Comment | undefined): string {
    const tags = parametersIn(comment);
    if (node.params.length === 0 && tags.length > 0 && comment) return signatureFromTags(head, comment);
    const parameters = node.params.map((parameter, index) => this.#parameter(parameter, tags, index));
    const generics = node.typeParameters ? this.text(spanOf(node.typeParameters)) : "";
    return layOut(
      head + generics,
      parameters,
      node.returnType ? this.text(spanOf(node.returnType)) : returnType(comment),
    );
  }

  #parameter(written: Node, tags: readonly Tag[], index: number): string {
    const node = written.type === "TSParameterProperty" ? written.parameter : written;
    const target = node.type === "AssignmentPattern" ? node.left : node;
    const name = sourceOf(this.code, target).replace(/^\.\.\./, "");
    const tag = tags.find((each) => each.name === name) ?? (/^[[{]/.test(name) ? tags[index] : undefined);
    if (!tag?.type || ("typeAnnotation" in target && target.typeAnnotation)) return this.head(node);
    const mark = tag.optional && node.type === "Identifier" ? "?" : "";
    return this.text(spanOf(node), [insert(spanOf(target).end, `${mark}: ${typeOf(tag)}`)]);
  }

  /** `head`, its type, and its value if that is short enough to tell something. */
  variable(head: string, value: Node | null | undefined, comment: Comment | undefined): string {
    const [tag] = comment?.tags("type") ?? [];
    const typed = tag?.type && !head.includes(":") ? `${head}: ${typeOf(tag)}` : head;
    const { start, end } = spanOf(value ?? {});
    const isShort = value && end - start <= SHORT_VALUE && !sourceOf(this.code, value).includes("\n");
    return isShort ? `${typed} = ${this.text({ start, end })}` : typed;
  }
}
