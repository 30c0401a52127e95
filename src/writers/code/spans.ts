import { escapeHtml } from "./escape.js";

/** Escaped text in spans that end at each line's end, so that the result can be split into lines. */
export function spans(attributes: string, text: string): string {
  const html = escapeHtml(text);
  if (attributes === "" || html === "") return html;
  if (!html.includes("\n")) return `<span ${attributes}>${html}</span>`;
  return html
    .split("\n")
    .map((line) => line && `<span ${attributes}>${line}</span>`)
    .join("\n");
}
