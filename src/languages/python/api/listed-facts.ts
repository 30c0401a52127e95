// What a definition's own code adds to its docstring in a listing.
import type { Definition } from "../outline.js";
import { isProperty } from "./docstrings.js";
import type { Member, Options } from "./listed-members.js";
import type { Item } from "./scopes.js";
import { headerOf, spell, splitAt } from "./signatures.js";
import type { Declared } from "./text/as-markdown.js";

function functionOf(item: Item): Definition | undefined {
  const definition = (item.kind === "class" ? item.members.get("__init__") : item)?.definitions.at(-1);
  return definition?.kind === "function" ? definition : undefined;
}

/** A name has its stars. */
function parametersIn(item: Item): { name: string; type?: string; value?: string }[] {
  const definition = functionOf(item);
  return (definition ? headerOf(definition).inParentheses : []).map((tokens) => {
    const [head = [], value] = splitAt(tokens, "=");
    const [name = [], type] = splitAt(head, ":");
    return { name: spell(name), type: type && spell(type), value: value && spell(value) };
  });
}

export function declaredIn(item: Item): Declared {
  const definition = functionOf(item);
  return new Map<string, { type?: string; value?: string }>([
    ...Array.from(item.members, ([name, { annotation }]) => [name, { type: annotation }] as const),
    ...parametersIn(item).map(({ name, ...facts }) => [name.replace(/^\*+/, ""), facts] as const),
    ["", { type: (definition && headerOf(definition).returns) || undefined }],
  ]);
}

const CATEGORIES = { variable: "attributes", class: "classes", function: "functions", module: "modules" };

/** The anchors that the options `show_category_heading` and `parameter_headings` add. */
export function anchorsOf(item: Item, name: string, members: readonly Member[], options: Options): string[] {
  const categories = members.map(({ item: each }) => CATEGORIES[isProperty(each) ? "variable" : each.kind]);
  return [
    ...(options.show_category_heading === true ? new Set(categories.map((each) => `${name}-${each}`)) : []),
    ...(options.parameter_headings === true
      ? parametersIn(item).map(({ name: own }) => `${name}(${own})`)
      : []),
  ];
}

export function basesOf({ kind, definitions }: Item): string[] {
  const definition = kind === "class" ? definitions.at(-1) : undefined;
  return (definition ? headerOf(definition).inParentheses : [])
    .filter((tokens) => tokens[1]?.text !== "=")
    .map(spell);
}
