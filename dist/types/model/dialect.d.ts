import type { Root } from "mdast";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { MappedText } from "../text/mapped-text.js";
import type { SlugStyle } from "../text/markup/slugs.js";
import type { SourceFile } from "../text/source-file.js";
import type { Layout } from "./layout.js";
export interface IncludeContext extends Findings {
    /** `path` is relative to the repository. Undefined if the file is missing, or is outside it. */
    readFile(path: string): Promise<SourceFile | undefined>;
}
/** The values of the configuration's `dialect`. */
export type DialectName = "github" | "documenter";
/** How one generator reads and addresses pages, where generators differ. A toolchain may bring its own. */
export interface Dialect {
    /** The released dialect whose rules for maths it has. */
    base: DialectName;
    /** Further extensions that the format is to switch on, by the format's names for them. */
    syntax: readonly string[];
    slugs: SlugStyle;
    /** A tab's anchor, where the generator makes it of the title. `heading` is the anchor of the heading above. */
    tabAnchor?: ((title: string, heading: string | undefined) => string) | undefined;
    /** What stands before a footnote's name in its id, and in that of its mark. */
    footnoteIds: {
        note: string;
        citation: string;
        /** The generator's own id for the note, where `mark` is 0, or for its first or a later mark. */
        second?(label: string, number: number, mark: number): string;
    };
    /** A README is the index of any folder that has none, and not only of the top. */
    readmeIsIndex: boolean;
    /** A link may also use the anchor that GitHub gives a heading, in any letter case. */
    lenientAnchors: boolean;
    /** Headings in raw HTML get anchors too. */
    htmlHeadingAnchors: boolean;
    /** `<name>` in prose is text. */
    placeholdersAreText: boolean;
    /** A reference in backticks means a heading of that name, even where a docstring has the name too. */
    prefersHeadings: boolean;
    /** A docstring that is shown a second time gets an anchor too. */
    anchorsEveryDocstring: boolean;
    /** The generator evaluates parts of a page as code, and has plugins, so what cannot be read may be valid. */
    runsCode: boolean;
    /** The language of that code, which is also that of examples and references that name none. */
    language?: string;
    /** A docstring that has the marks of no other markup is Markdown, and not plain text. */
    docstringsAreMarkdown?: boolean;
    /** The generator fills in `{{ name }}`. */
    hasTemplates?: boolean;
    /** A page's text with what it includes in place. */
    include?(text: MappedText, context: IncludeContext): Promise<MappedText>;
    /** Adds to a page's tree what the generator makes of its front matter. */
    transform?(tree: Root, frontMatter: Record<string, unknown>, text: string): void;
    /** For the docstrings that a page asks for by name: their language, and the options that each request starts from. */
    api?: {
        language: string;
        options?: Readonly<Record<string, unknown>>;
    };
    layout?: Layout;
}
