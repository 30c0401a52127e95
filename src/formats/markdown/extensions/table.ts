import type { Extension } from "./extension.js";

interface Entry {
  /** As `Dialect.syntax` names it. */
  name: string;
  /** Matches every text that uses it. */
  sign: RegExp;
  load(): Promise<Extension>;
}

const indented = () => import("./indented-blocks.js");
const fenced = () => import("./fenced-blocks.js");
const inline = () => import("./inline-marks.js");
const html = () => import("./html-blocks.js");
const code = () => import("./code-notes.js");

/** In the order in which they change a tree. */
export const EXTENSIONS: readonly Entry[] = [
  { name: "api request", sign: /:::/, load: async () => (await import("./api-requests.js")).apiRequests },
  { name: "container", sign: /:::/, load: async () => (await fenced()).containers },
  { name: "slash block", sign: /^[ \t>]*\/\/\//m, load: async () => (await fenced()).slashBlocks },
  { name: "toc marker", sign: /\[toc\]/i, load: async () => (await fenced()).tocMarkers },
  {
    name: "indented block",
    sign: /^[ \t>]*(!!!|\?\?\?|===)/m,
    load: async () => (await indented()).indentedBlocks,
  },
  {
    name: "indented block",
    sign: /===[+!]* +"|\/\/\/ *tab/,
    load: async () => (await indented()).tabAnchors,
  },
  { name: "definition list", sign: /^[ \t]*:[ \t]/m, load: async () => (await indented()).definitionLists },
  {
    name: "meta-data",
    sign: /^ {0,3}[\w-]+:|\n\.\.\./,
    load: async () => (await import("./meta-data.js")).metaData,
  },
  {
    name: "loose markdown",
    sign: /\S/,
    load: async () => (await import("./loose-markdown.js")).looseMarkdown,
  },
  { name: "loose markdown", sign: /^[ \t]*<\/?\w/m, load: async () => (await html()).htmlBlocks },
  { name: "markdown in html", sign: /\smarkdown[\s=>]/, load: async () => (await html()).markdownInHtml },
  {
    name: "titled alert",
    sign: /\[!\w+\][-+ ]/,
    load: async () => (await import("./alerts.js")).titledAlerts,
  },
  { name: "bracket formula", sign: /\\[([]/, load: async () => (await inline()).bracketFormulas },
  {
    name: "code notation",
    sign: /\[!!?code |---cut|(```|~~~).*[[:-]/,
    load: async () => (await code()).codeNotation,
  },
  { name: "code annotation", sign: /\(\d\d?\)/, load: async () => (await code()).codeAnnotations },
  {
    name: "name reference",
    sign: /\]\[/,
    load: async () => (await import("./name-references.js")).nameReferences,
  },
  {
    name: "component",
    sign: /<[a-z]|\$frontmatter/i,
    load: async () => (await import("./components.js")).components,
  },
  { name: "emoji", sign: /:[a-z\d_+-]{1,60}:/, load: async () => (await import("./emoji.js")).emoji },
  { name: "loose markdown", sign: /\*\*/, load: async () => (await inline()).looseStrong },
  { name: "mark", sign: /==/, load: async () => (await inline()).marks },
  { name: "caret", sign: /\^/, load: async () => (await inline()).carets },
  { name: "subscript", sign: /~/, load: async () => (await inline()).subscripts },
  { name: "plain tilde", sign: /~/, load: async () => (await inline()).plainTildes },
  { name: "keys", sign: /\+\+/, load: async () => (await inline()).keys },
  { name: "inline highlight", sign: /`(#!|:::)/, load: async () => (await inline()).inlineHighlights },
  { name: "attributes", sign: /\{/, load: async () => (await import("./attributes.js")).attributeLists },
  { name: "symbols", sign: /\((c|r|tm)\)|--|\/[-=o\d]/, load: async () => (await inline()).symbols },
  { name: "abbreviation", sign: /^[ \t]*\*\[/m, load: async () => (await inline()).abbreviations },
];
