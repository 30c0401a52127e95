import { listWords } from "../../base/words.js";
import { reportUnrendered } from "../site-settings.js";
import { isKnownExtension } from "./dialect.js";
import type { MkDocsProject } from "./project.js";
import type { Setting } from "./settings.js";

export const MENU_PLUGINS = ["literate-nav", "awesome-pages", "awesome-nav"];

/** docmend does what these do, or they change nothing that a page says. */
const COVERED_PLUGINS = new Set(
  `search autorefs mkdocstrings redirects exclude section-index mike minify minify_html offline optimize privacy
  social llmstxt htmlproofer info group typeset include-markdown glightbox open-in-new-tab ${MENU_PLUGINS.join(" ")}`.split(
    /\s+/,
  ),
);

/** Whether some code that docmend does not run may add pages. */
export const runsOtherCode = ({ plugins, settings }: MkDocsProject): boolean =>
  settings.get("hooks").isSet ||
  [...plugins.keys()].some((name) => !COVERED_PLUGINS.has(name) && !name.startsWith("git-"));

function reportKind(kind: string, all: [string, Setting][], { context }: MkDocsProject): void {
  const [first] = all;
  if (!first) return;
  const names = listWords(
    all.map(([name]) => name),
    "and",
  );
  const what =
    all.length === 1
      ? `the ${kind} ${names}, so what it adds`
      : `${all.length} ${kind}s (${names}), so what they add`;
  reportUnrendered(`docmend does not run ${what} is missing from the site`, first[1].place, context);
}

/** One warning each for the plugins, the Markdown extensions, the hooks and the templates that only MkDocs can run. */
export function reportUnsupported(project: MkDocsProject): void {
  const { settings, plugins, extensions, context } = project;
  reportKind(
    "MkDocs plugin",
    [...plugins].filter(([name]) => !COVERED_PLUGINS.has(name)),
    project,
  );
  reportKind(
    "Markdown extension",
    [...extensions].filter(([name]) => !isKnownExtension(name)),
    project,
  );
  reportKind(
    "MkDocs hook",
    settings.get("hooks").list.map((hook) => [hook.text ?? "", hook]),
    project,
  );
  const templates = settings.get("theme", "custom_dir");
  if (templates.text !== undefined)
    reportUnrendered(
      `docmend has its own theme, so the templates in ${templates.text} are not used`,
      templates.place,
      context,
    );
}
