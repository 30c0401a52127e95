import type { Root } from "mdast";
import type { Dialect } from "../../../../config/schema.js";
/**
 * Sections, fields, roles and directives rule Markdown out. Text with the marks of neither is plain, where
 * `*args` and `<name>` mean themselves, except in a project that is written in Documenter's Markdown.
 */
export declare function isMarkdown(text: string, dialect: Dialect): boolean;
export declare const parseDocstring: (text: string, markdown: boolean, dialect: Dialect) => Promise<Root>;
