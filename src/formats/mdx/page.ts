import type { AddedSyntax, FormatContext, Reading } from "../../model/format.js";
import type { MappedText } from "../../text/mapped-text.js";
import { readPage } from "../markdown/page.js";
import { reduceComponents } from "./components.js";
import { LENIENT_MDX, MDX } from "./syntax.js";

const withSyntax = (context: FormatContext, { tokens, nodes }: AddedSyntax): FormatContext => ({
  ...context,
  added: {
    tokens: [...tokens, ...(context.added?.tokens ?? [])],
    nodes: [...nodes, ...(context.added?.nodes ?? [])],
  },
});

const isSyntaxError = (error: unknown): boolean => error instanceof Error && "ruleId" in error;

/** A page that is not valid MDX 3 may suit an older version or a plugin, so it is read as far as it is Markdown. */
export async function readMdx(text: MappedText, context: FormatContext): Promise<Reading> {
  const reading = await readPage(text, withSyntax(context, MDX)).catch((error: unknown) => {
    if (!isSyntaxError(error)) throw error;
    return readPage(text, withSyntax(context, LENIENT_MDX));
  });
  if (reading.tree) reduceComponents(reading.tree, text.text);
  return reading;
}
