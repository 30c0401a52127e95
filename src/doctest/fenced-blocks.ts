import type { CodeBlock } from "../model/example.js";
import type { ReadContext } from "../model/language.js";
import type { Fence } from "../text/markup/fences.js";
import { readBlockOptions } from "./block-options.js";

/** A fence of a page or a docstring as a block of the given language. */
export function fencedBlock(
  fence: Fence,
  language: string,
  origin: CodeBlock["origin"],
  context: ReadContext,
): CodeBlock {
  return {
    language,
    text: fence.content,
    origin,
    fence,
    options: readBlockOptions(fence.info, context),
  };
}
