import { escapeHtml } from "../../code/escape.js";

/** Links and images have been checked, so an attribute list cannot change where they lead. */
const ALLOWED = /^(?!(?:href|src|id|on\w+)$)[a-z][\w:-]*$/;

/** Adds an attribute list to the first tag of rendered HTML. A class joins those that it has. */
export function withAttributes(html: string, attributes: Readonly<Record<string, string>>): string {
  return html.replace(/^(<[a-z][^>]*)>/, (_tag, start: string) => {
    let opening = start;
    for (const [name, value] of Object.entries(attributes)) {
      const own = ` ${name}="`;
      if (!ALLOWED.test(name)) continue;
      if (!opening.includes(own)) opening += `${own}${escapeHtml(value)}"`;
      else if (name === "class") opening = opening.replace(own, () => `${own}${escapeHtml(value)} `);
    }
    return `${opening}>`;
  });
}
