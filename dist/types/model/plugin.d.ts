import type { PluggableList } from "unified";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { AddedSyntax, Format, ParsedPage } from "./format.js";
import type { Language } from "./language.js";
import type { Rule } from "./rules/rule.js";
import type { Site } from "./site.js";
import type { Toolchain } from "./toolchain.js";
import type { Writer } from "./writer.js";
/** A check of the finished document. It runs for `check` and `build`, before any writer. */
export interface Check {
    /** The rules that it reports under. `docmend explain` prints them, and `warnonly` can name them. */
    rules: readonly Rule[];
    /** Reports what it finds, and changes nothing in the site. */
    run(site: Site, findings: Findings): void | Promise<void>;
}
/** What a plugin adds. A language, format, toolchain or writer with the name of a built-in one takes its place. */
export interface Plugin {
    /** Languages whose doctests and docstrings docmend then reads. */
    languages?: readonly Language[];
    /** Kinds of page that docmend then reads. */
    formats?: readonly Format[];
    /** Tools whose settings docmend then follows. */
    toolchains?: readonly Toolchain[];
    /** Writers that `format` can then list. */
    writers?: readonly Writer[];
    /** Checks of the finished document. */
    checks?: readonly Check[];
    /** remark plugins, run on each page before references are resolved. */
    remark?: PluggableList;
}
/** The remark plugins of all plugins. */
export interface RemarkPlugins {
    /** What they add to the parser. */
    syntax: AddedSyntax;
    /** Changes the page's tree, and reports the plugins' messages. */
    transform(page: ParsedPage, findings: Findings): Promise<void>;
}
/** What all plugins add, in the order in which they are listed. */
export interface Extensions extends Required<Omit<Plugin, "remark">> {
    remark?: RemarkPlugins;
}
