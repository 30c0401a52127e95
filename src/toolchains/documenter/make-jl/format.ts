// The `format` of makedocs, with the options of its writers.
import { type Call, itemsOf, textOf, truthOf, type Value } from "../../../languages/julia/values/value.js";
import { entriesOf, isCall, symbolOf } from "./literals.js";
import type { Convert, Settings } from "./settings.js";

/** We tell an asset's kind by its ending, so `asset(url, class = :css)` gets one as a fragment. */
const assetOf: Convert<string> = (value) => {
  if (!isCall(value, "asset")) return textOf(value);
  const [address, given] = [textOf(value.items[0]), value.keywords.get("class")];
  const kind = given && symbolOf(given);
  return kind && address?.includes("://") && !address.endsWith(`.${kind}`) ? `${address}#.${kind}` : address;
};

/** KaTeX has them under `macros`. MathJax has them one level down, without backslash, some with a count. */
function readMacros(engine: Value | undefined, settings: Settings): void {
  const top = entriesOf(engine?.kind === "call" ? engine.items[0] : undefined);
  const options = new Map([...top, ...entriesOf(top.get("tex") ?? top.get("TeX"))]);
  settings.read("html.macros", options.get("macros") ?? options.get("Macros"), (dictionary) => {
    const macros = Array.from(entriesOf(dictionary), ([name, value]) => [
      name.replace(/^(?=[a-z]+$)/i, "\\"),
      textOf(itemsOf(value)[0]),
    ]);
    const isLiteral = isCall(dictionary, "Dict") && macros.every(([, text]) => text !== undefined);
    return isLiteral ? Object.fromEntries(macros) : undefined;
  });
}

function readHtml({ keywords }: Call, settings: Settings): void {
  settings.read("html.prettyurls", keywords.get("prettyurls"), truthOf);
  settings.read("html.canonical", keywords.get("canonical"), textOf);
  settings.read("html.analytics", keywords.get("analytics"), textOf);
  settings.read("html.disable_git", keywords.get("disable_git"), truthOf);
  settings.readList("html.assets", keywords.get("assets"), assetOf);
  readMacros(keywords.get("mathengine"), settings);
  const branch = keywords.get("edit_link") ?? keywords.get("edit_branch");
  settings.read("html.edit_branch", branch, (value) => (symbolOf(value) === "commit" ? null : textOf(value)));
}

const FORMATS = new Map([
  ["HTML", "html"],
  ["LaTeX", "latex"],
  ["Markdown", "markdown"],
]);

export function readFormat(format: Value, settings: Settings): void {
  // Of the formats that a condition chooses between, the site is the one that is meant.
  const site = format.kind === "computed" ? format.branches?.find((each) => isCall(each, "HTML")) : undefined;
  if (site)
    settings.warn("format", format, "only a running Julia could choose the format, so the HTML one is taken");
  settings.readList("format", site ?? format, (item) =>
    item.kind === "call" ? FORMATS.get(item.name) : undefined,
  );
  for (const item of itemsOf(site ?? format)) {
    if (isCall(item, "HTML")) readHtml(item, settings);
    if (isCall(item, "LaTeX")) settings.read("latex.platform", item.keywords.get("platform"), textOf);
  }
}
