// What the directives of docutils and Sphinx hold. reStructuredText and MyST have the same ones.
import type { PageBlock } from "../../model/format.js";
import type { MappedText } from "../../text/mapped-text.js";

export type Directive = NonNullable<PageBlock["directive"]>;

export interface MarkupBlock extends PageBlock {
  /** The line that opens a directive, for findings about it. */
  head?: MappedText;
  /** Prompts at the start of a paragraph, which docutils calls a doctest block. */
  isDoctestBlock?: boolean;
  /** It is written in MyST, so a file that it includes is MyST too. */
  inMyst?: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** Their argument names the language of their content. */
const CODE = words("code code-block sourcecode code-cell code-tab");

const TEST_TAGS = new Map([
  ["doctest", "pycon"],
  ["testcode", "python"],
  ["testsetup", "python"],
  ["testcleanup", "python"],
]);

const NOT_MARKUP = words(
  "testoutput include literalinclude toctree autosummary raw math parsed-literal csv-table productionlist " +
    "graphviz graph digraph mermaid ipython jupyter-execute plot nbplot highlight image meta index",
);

/** They take no argument, so their content may start right after their name. */
const ADMONITIONS = words(
  "attention caution danger error hint important note tip warning seealso todo epigraph highlights pull-quote compound",
);

const CONTAINERS = words(
  "admonition topic sidebar container class rst-class figure table list-table glossary hlist only ifconfig " +
    "versionadded versionchanged versionremoved deprecated version-added version-changed version-removed " +
    "version-deprecated module function data exception method attribute property type decorator decoratormethod " +
    "classmethod staticmethod describe object option cmdoption envvar confval tabs tab group-tab tab-set tab-item " +
    "dropdown card grid grid-item grid-item-card collapse",
);

export const holdsMarkup = (name: string): boolean =>
  !CODE.has(name) && !TEST_TAGS.has(name) && !NOT_MARKUP.has(name);

export const takesNoArgument = (name: string): boolean => ADMONITIONS.has(name);

/** An extension's directive may do anything with its content. These are known to read it as markup. */
export const isKnownContainer = (name: string): boolean =>
  ADMONITIONS.has(name) || CONTAINERS.has(name) || /^(auto[a-z]+|[a-z]+:[\w:-]+)$/.test(name);

export const showsPrompt = (text: string): boolean => /^[ \t]*>>>( |$)/m.test(text);

/** The language of a directive's content, or else its name in braces, which no language has. */
export function tagOf({ name, argument }: Directive, content: string, highlight: string): string {
  if (CODE.has(name)) return argument.split(/\s/)[0]?.toLowerCase() || highlight;
  const isSession = name !== "testoutput" && !holdsMarkup(name) && showsPrompt(content);
  return TEST_TAGS.get(name) ?? (isSession ? "pycon" : `{${name}}`);
}

export const OPTION = /^:([^\s:][^:]*):(?:\s+|$)/;

/** `:name: value` lines. A line that is no option continues the value above it. */
export function optionsOf(lines: readonly string[], pattern: RegExp = OPTION): Record<string, string> {
  const options = new Map<string, string>();
  let current: string | undefined;
  for (const line of lines) {
    const [marker, name] = pattern.exec(line) ?? [];
    if (marker && name) {
      current = name.toLowerCase();
      options.set(current, line.slice(marker.length));
    } else if (current) options.set(current, `${options.get(current)}\n${line}`.trim());
  }
  return Object.fromEntries(options);
}
