import type { Format, FormatContext } from "../../model/format.js";
import type { MappedText } from "../../text/mapped-text.js";
import { readPage, readPages } from "./page.js";

/** Only the pages of another generator need its syntax. */
const extensionsFor = ({ dialect }: FormatContext) =>
  dialect.syntax.length > 0 || dialect.include ? import("./extensions/index.js") : undefined;

export const markdown: Format = {
  name: "markdown",
  extensions: [".md", ".markdown"],
  makesPages: true,
  async read(text, context) {
    const read = async ([own = text]: readonly MappedText[]) => [await readPage(own, context)];
    const readings = (await extensionsFor(context))?.withExtensions([text], context, read) ?? read([text]);
    return (await readings)[0] ?? { blocks: [] };
  },
  async readAll(texts, context) {
    const read = (own: readonly MappedText[]) => readPages(own, context);
    return (await extensionsFor(context))?.withExtensions(texts, context, read) ?? read(texts);
  },
};
