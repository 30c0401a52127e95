import type { DialectName } from "../../model/dialect.js";
import type { AddedSyntax } from "../../model/format.js";
export interface MarkdownOptions {
    dialect: DialectName;
    /** Extensions beyond the dialect's, by their names in syntaxes.ts. */
    syntax?: readonly string[];
    /** Only a page has front matter; a docstring does not. */
    frontMatter?: boolean;
    /** What remark plugins add to the parser. */
    added?: AddedSyntax;
}
