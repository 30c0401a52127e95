import { SourceFile } from "#src/text/source-file.js";
import { SourceStore } from "#src/text/source-store.js";

export const apiOf = (language, files, dialect = "github") =>
  language.api({
    config: { dialect },
    rootPath: "",
    files: Object.entries(files).map(([path, text]) => new SourceFile(path, text)),
    sources: new SourceStore("/project"),
  });

/** A tree as `type:detail(children)`, with text as it is. */
export function sketch(node) {
  if (node.type === "text") return node.value;
  const children = node.children?.map(sketch) ?? [node.value];
  if (node.type === "root") return children;
  const detail = node.url ?? node.lang ?? node.title;
  const isInline = /^(paragraph|heading|strong|emphasis|link|tableCell)$/.test(node.type);
  const inside = children.join(isInline ? "" : " ");
  if (node.type === "paragraph") return inside;
  if (node.type === "inlineCode") return `\`${inside}\``;
  return `${node.type}${detail ? `:${detail}` : ""}(${inside})`;
}
