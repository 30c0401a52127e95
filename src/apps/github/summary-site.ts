// The summary's paragraph on the preview or the site.
import { clip } from "../../text/text.js";
import { inlineText } from "./markdown.js";
import type { Summary } from "./summary-facts.js";

const MOST_PAGES = 20;

const link = (title: string, url: string): string =>
  `[${inlineText(clip(title, 100))}](<${url.replace(/[<>\s\\]/g, encodeURIComponent)}>)`;

const STATES = {
  published: "is published.",
  pending: "will be there once GitHub Pages has built it.",
  skipped: "shows a newer commit than this one.",
};

export function siteParagraphs({ site, isPull }: Summary): string[] {
  if (!site || site.state === "unserved") return [];
  const pages = site.changedPages.slice(0, MOST_PAGES).map(({ title, url }) => link(title, url));
  const more = site.changedPages.length - pages.length;
  const changed =
    pages.length > 0 ? ` Changed pages: ${pages.join(", ")}${more > 0 ? ` and ${more} more` : ""}.` : "";
  return [`${link(isPull ? "The preview" : "The site", site.url)} ${STATES[site.state]}${changed}`];
}

/** A posted summary whose preview is gone. The first release called a preview "the site". */
export const withoutPreview = (summary: string): string =>
  summary.replace(
    /^\[The (preview|site)\]\(<.*$/m,
    "The preview was removed, since this pull request is closed.",
  );
