import { includer } from "../../formats/markdown/includes.js";
import { PLAIN_DIALECT } from "../../model/config/dialects.js";
import type { Dialect } from "../../model/dialect.js";
import type { Layout } from "../../model/layout.js";
import { type SlugStyle, titleOf } from "../../text/markup/slugs.js";
import { pathFrom } from "../site-settings.js";
import { otherIncludes } from "./other-includes.js";
import type { MkDocsProject } from "./project.js";
import type { Setting } from "./settings.js";
import { snippets } from "./snippets.js";

const EXTRA = ["attributes", "definition list", "abbreviation", "markdown in html"];

/** The syntax that each extension switches on, by the Markdown format's names. */
const SYNTAX: Record<string, readonly string[]> = {
  extra: EXTRA,
  "pymdownx.extra": EXTRA,
  attr_list: ["attributes"],
  def_list: ["definition list"],
  abbr: ["abbreviation"],
  md_in_html: ["markdown in html"],
  mkautodoc: ["api request"],
  "pymdownx.emoji": ["emoji"],
  "pymdownx.keys": ["keys"],
  "pymdownx.mark": ["mark"],
  "pymdownx.caret": ["caret"],
  "pymdownx.tilde": ["subscript"],
  "pymdownx.inlinehilite": ["inline highlight"],
  "pymdownx.arithmatex": ["bracket formula"],
  "pymdownx.smartsymbols": ["symbols"],
  "pymdownx.quotes": ["titled alert"],
  "github-callouts": ["titled alert"],
  mdx_math: ["bracket formula"],
};

/** What these do is always done, or changes only the look of a page. */
const ALWAYS_ON =
  /^(admonition|codehilite|fenced_code|footnotes|meta|sane_lists|smarty|tables|toc|mdx_include|markdown_include\.include|markdown_include_variants|material\.extensions\.preview|mdx_truly_sane_lists|mdx_breakless_lists|pymdownx\.(blocks\.\w+|details|tabbed|superfences|highlight|snippets|tasklist|betterem|magiclink|saneheaders|escapeall|striphtml))$/;

export const isKnownExtension = (name: string): boolean =>
  Object.hasOwn(SYNTAX, name) || ALWAYS_ON.test(name);

/** Python-Markdown's own `slugify`, its Unicode form, or that of PyMdown Extensions. */
function slugsOf(toc: Setting | undefined): SlugStyle {
  const separator = toc?.get("separator").text ?? "-";
  const slugify = toc?.get("slugify");
  const name = slugify?.tag ?? "";
  const lowers = name.endsWith("uslugify") || /^(lower|fold)/.test(slugify?.get("kwds", "case").text ?? "");
  const slugOf = (title: string): string => {
    const kept = (text: string): string => text.replace(/[^\p{L}\p{N}_\s-]/gu, "");
    if (name.includes("pymdownx.slugs"))
      return kept(lowers ? title.toLowerCase() : title)
        .normalize("NFC")
        .replaceAll(" ", separator);
    const letters = name.endsWith("slugify_unicode")
      ? title
      : title.normalize("NFKD").replace(/\P{ASCII}/gu, "");
    const words = kept(letters).trim().toLowerCase();
    return separator === "-" ? words.replace(/[-\s]+/g, "-") : words.replace(/\s+/g, () => separator);
  };
  return {
    of: (heading) => slugOf(titleOf(heading)) || "_1",
    repeat(slug, count) {
      const [, stem = slug, number = "0"] = /^(.*)_(\d+)$/.exec(slug) ?? [];
      return `${stem}_${Number(number) + count}`;
    },
  };
}

function tabAnchorOf({ extensions }: MkDocsProject): Dialect["tabAnchor"] {
  const options = ["pymdownx.tabbed", "pymdownx.blocks.tab"]
    .map((name) => extensions.get(name))
    .find((each) => each?.get("slugify").isSet);
  if (!options) return undefined;
  const slugs = slugsOf(options);
  return (value, heading) =>
    [
      ...(heading && options.get("combine_header_slug").value === true ? [heading] : []),
      slugs.of({ type: "text", value }),
    ].join(options.get("separator").text ?? "-");
}

export function dialectOf(project: MkDocsProject, layout: Layout): Dialect {
  const { settings, extensions, plugins } = project;
  const syntax = new Set([
    ...["loose markdown", "meta-data", "indented block", "slash block", "toc marker", "code annotation"],
    ...(extensions.has("pymdownx.tilde") ? [] : ["plain tilde"]),
    ...[...extensions.keys()].flatMap((name) => (Object.hasOwn(SYNTAX, name) ? (SYNTAX[name] ?? []) : [])),
    ...(plugins.has("mkdocstrings") ? ["api request", "name reference"] : []),
    ...(plugins.has("autorefs") ? ["name reference"] : []),
  ]);
  const python = plugins.get("mkdocstrings")?.get("handlers", "python");
  const snippetOptions = extensions.get("pymdownx.snippets");
  return {
    ...PLAIN_DIALECT,
    syntax: [...syntax],
    tabAnchor: tabAnchorOf(project),
    footnoteIds: {
      ...PLAIN_DIALECT.footnoteIds,
      second: (label, _number, mark) =>
        mark === 0 ? `fn:${label}` : `fnref${mark > 1 ? mark : ""}:${label}`,
    },
    slugs: slugsOf(extensions.get("toc")),
    hasTemplates:
      settings.get("hooks").isSet ||
      plugins.has("macros") ||
      plugins.has("markdownextradata") ||
      extensions.has("zensical.extensions.macros"),
    include: includer(
      [...(snippetOptions ? [snippets(snippetOptions, project)] : []), ...otherIncludes(project)],
      layout,
    ),
    layout,
    api: {
      language: plugins.get("mkdocstrings")?.get("default_handler").text ?? "python",
      options: {
        ...(python?.get("options").merged as object | undefined),
        paths: python?.get("paths").texts.flatMap((path) => pathFrom(project.folder, path) ?? []),
      },
    },
  };
}
