import type { Root } from "mdast";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { MappedText } from "../text/mapped-text.js";
import type { Location, SourceFile } from "../text/source-file.js";
import type { SourceStore } from "../text/source-store.js";
import type { Config } from "./config/schema.js";
/** What a language needs to read its docstrings. */
export interface ApiContext extends Findings {
    config: Config;
    /** The project's folder, relative to the repository; "" at its top. */
    rootPath: string;
    /** The project's files of this language. */
    files: readonly SourceFile[];
    /** For other files: manifests, or sources that these include. */
    sources: SourceStore;
    /** That of the project's programs, for finding what is installed. */
    env?: Readonly<Record<string, string | undefined>>;
}
export type DocstringKind = "module" | "class" | "type" | "interface" | "function" | "method" | "macro" | "property" | "constant";
/** One documented definition. Each overload or Julia method with its own text is one. */
export interface Docstring {
    language: string;
    /** The public, qualified name, re-exports followed: `toolz.curry`, `Primes.factor`, `Box.lid`. */
    name: string;
    /** The qualified name of the module that `name` is in, and in which its references are resolved. */
    module: string;
    kind: DocstringKind;
    /** The language's own word for the kind, where that differs: "Operation", "enum". */
    label?: string;
    /** Declarations to show above the text, as source code. */
    signatures: string[];
    /** The anchor that the language's usual tool would give it. Default: `name`. */
    anchor?: string;
    /** What two entries of the manual may not share: in Julia, the binding and signature. Default: `name`. */
    key?: string;
    /** The name of the class or interface that this is a member of. */
    memberOf?: string;
    /** Public by the language's rule: `export`, `__all__`, `public`. */
    exported: boolean;
    /** Marked `public` but not exported, so `checkdocs: exports` leaves it out. */
    publicOnly?: boolean;
    /** The lines that the source link points at. */
    definition: Location;
    /** Without quotes, escapes or gutters. */
    text: MappedText;
    /** The text is Markdown, so the checks of Markdown syntax apply. False for reST, NumPy style or GAPDoc. */
    markdown: boolean;
    /**
     * A new tree at each call. `position` offsets are in `text`; a node without one is placed at its parent.
     * A reference is a `link` whose `url` is `@ref` or `@ref target`. With `data.optional` it stays plain text
     * when it does not resolve, as suits `{@link Promise}` or a reST role that may name another package.
     */
    parse(): Promise<Root>;
}
/** The texts of one entry. Docstrings of several names mean that the query is ambiguous. */
export interface Found {
    found: Docstring[];
    /** Where these depend on the query, not on the first docstring. */
    anchor?: string;
    label?: string;
    key?: string;
    /** Docstrings that count as included with these, though they are not shown. */
    covers?: Docstring[];
}
/** What a name turned out to mean. */
export type Lookup = Found
/** Only a running interpreter could tell; `unknown` says why. At most a warning. */
 | {
    unknown: string;
}
/** `undocumented` if the name is defined, but has no docstring. */
 | {
    missing: "undefined" | "undocumented";
};
/** A definition in a `Listing`. Its name is the one that the page uses, and its text is Markdown, which may be empty. */
export interface ListedItem {
    docstring: Docstring;
    /** Its other names. */
    aliases: string[];
    /** The docstrings of the `Api` that it shows. */
    covers: Docstring[];
    /** Only its text is shown, without its name. */
    isBare?: boolean;
    /** Further anchors that lead to it, such as those of its parameters. */
    anchors?: string[];
}
/** `isInstalled`: the definitions are not in the repository, but in a package that is installed beside it. */
export type Listing = {
    items: ListedItem[];
    isInstalled?: boolean;
} | Exclude<Lookup, Found>;
/** A language's docstrings, and its rules for finding one by name. */
export interface Api {
    /** In source order. */
    docstrings: readonly Docstring[];
    /** What a line of `@docs` or the target of `@ref` names, seen from the module `scope` or from the top. */
    lookup(query: string, scope: string | undefined, purpose?: "reference"): Lookup;
    /** The docstrings that `@autodocs` lists for a module, in source order; undefined if there is no such module. */
    membersOf(module: string, scope: string | undefined): Docstring[] | undefined;
    /** What `::: name` shows: the definition and its members, chosen by the options of mkdocstrings. */
    list?(name: string, options: Readonly<Record<string, unknown>>): Promise<Listing>;
}
