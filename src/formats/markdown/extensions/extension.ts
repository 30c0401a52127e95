import type { Root } from "mdast";
import type { UnrenderedPart } from "../../../model/nodes.js";
import type { Line, Range } from "../../../text/text.js";
import type { Rewrite } from "./rewrite.js";

export interface TransformContext {
  /** What the tree was parsed from. */
  text: string;
  frontMatter: Record<string, unknown>;
  abbreviations: ReadonlyMap<string, string>;
  cannotRender(range: Range, part: Omit<UnrenderedPart, "place">): void;
}

/** A generator's own syntax. The parser does not know it, so a page that uses it is parsed as fast as any other. */
export interface Extension {
  /** Spells its lines in CommonMark. `lines` are those outside code blocks. */
  rewrite?(lines: readonly Line[], out: Rewrite): void;
  /** Changes the parsed tree. It leaves the value of code as it is, since that is mapped to the file. */
  transform?(tree: Root, context: TransformContext): void;
}
