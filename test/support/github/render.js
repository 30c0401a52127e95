// Renders a comment with GitHub's Markdown: CommonMark, strike-through, bare links and raw HTML.
import { micromark } from "micromark";
import { gfmAutolinkLiteral, gfmAutolinkLiteralHtml } from "micromark-extension-gfm-autolink-literal";
import { gfmStrikethrough, gfmStrikethroughHtml } from "micromark-extension-gfm-strikethrough";

export const render = (markdown) =>
  micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfmAutolinkLiteral(), gfmStrikethrough()],
    htmlExtensions: [gfmAutolinkLiteralHtml(), gfmStrikethroughHtml()],
  });

/** What a reader sees before opening any fold. */
export const visibleText = (markdown) =>
  render(markdown)
    .replace(/<\/summary>.*?<\/details>|<!--.*?-->/gs, "")
    .replace(/<[^>]+>/g, "")
    .replace(/&(quot|lt|gt|amp);/g, (_, name) => ({ quot: '"', lt: "<", gt: ">", amp: "&" })[name])
    .trim();
