import { escapeHtml } from "../escape.js";
import { type Frame, isVersioned, type View } from "./frame.js";
import { head } from "./head.js";
import { sidebar } from "./sidebar.js";

export function renderDocument(frame: Frame, view: View): string {
  const { site, navigation, contents } = frame;
  const label = site.version ?? site.publication?.folder ?? "";
  const versions =
    isVersioned(site) && site.config.version !== "none"
      ? `<div id="docmend-versions">${escapeHtml(label)}</div>`
      : "";
  return `<!doctype html>
<html lang="en">
<head>
${head(frame, view)}</head>
<body>
<header>${escapeHtml(site.config.sitename)}${versions}</header>
${sidebar(navigation, view.position, view.place.root, contents).replace(" popover", "")}<main>
${isVersioned(site) ? '<div id="docmend-banner"></div>\n' : ""}<article>
${view.content}</article>
</main>
</body>
</html>
`;
}
