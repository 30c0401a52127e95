import { gemoji } from "gemoji";
import { rangeIn } from "../../../text/markup/walk.js";
import type { Extension } from "./extension.js";
import { replaceInText } from "./phrases.js";

const ICON = /^(material|octicons|fontawesome|simple|lucide)-/;

/** GitHub's names, and Unicode's, which PyMdown Extensions uses too. */
const EMOJI = new Map([
  ...gemoji.map(({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, "_"), emoji] as const),
  ...gemoji.flatMap(({ names, emoji }) => names.map((name) => [name, emoji] as const)),
]);

/** `:smile:`. An icon of Material for MkDocs is written alike, and is left out. */
export const emoji: Extension = {
  transform: (tree, context) =>
    replaceInText(tree, /:([a-z\d_+-]{1,60}):/g, ([written, name = ""], text) => {
      const value = EMOJI.get(name) ?? (ICON.test(name) ? "" : undefined);
      if (value === "")
        context.cannotRender(rangeIn(context.text, text, written), {
          kind: "a theme's icons",
          effect: "they are left out",
          example: written,
        });
      return value === undefined ? undefined : { type: "text", value, data: { fromShortcode: true } };
    }),
};
