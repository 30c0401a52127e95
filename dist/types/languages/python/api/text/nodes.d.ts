import type { Code } from "mdast";
import type { Line, Range } from "../../../../source/text.js";
import { type Block } from "../../../docstring-nodes.js";
import { type Parser } from "./lines.js";
export declare const sectionHeading: (title: string, range: Range, parser: Parser) => Block;
export declare function codeBlock(lines: readonly Line[], language: string | undefined, parser: Parser): Code;
