import type { Heading } from "mdast";
import { SLUG_STYLES } from "../text/markup/slugs.js";

const CUSTOM_ID = /\\?\{:? ?#([\p{L}\p{N}_.:-]+)(?: [^{}]*)?\}$/u;

/** The `{#id}` at the end of a heading, and the text that is left without it. */
export function customIdOf({ children }: Heading): { id: string; rest: string } | undefined {
  const last = children.at(-1);
  const match = last?.type === "text" && last.value.endsWith("}") ? CUSTOM_ID.exec(last.value) : null;
  return match ? { id: match[1] ?? "", rest: match.input.slice(0, match.index).trimEnd() } : undefined;
}

/** A heading's anchor where no generator's syntax is known. */
export const plainSlugOf = (heading: Heading): string =>
  customIdOf(heading)?.id ?? SLUG_STYLES.github.of(heading);
