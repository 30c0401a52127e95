import type { PluggableList } from "unified";
import type { Findings } from "../diagnostics/diagnostic.js";
import type { Rule } from "../diagnostics/rules/rule.js";
import type { Language } from "../languages/language.js";
import type { Site } from "../site/model.js";
import type { Writer } from "../writers/writer.js";
import type * as toolkit from "./toolkit.js";
/** A check of the finished document. It runs for `check` and `build`, before any writer. */
export interface Check {
    /** The rules that it reports under. `docmend explain` prints them, and `warnonly` can name them. */
    rules: readonly Rule[];
    /** Reports what it finds, and changes nothing in the site. */
    run(site: Site, findings: Findings): void | Promise<void>;
}
/** What a plugin adds. A language or writer with the name of a built-in one takes its place. */
export interface Plugin {
    /** Languages whose doctests and docstrings docmend then reads. */
    languages?: readonly Language[];
    /** Writers that `format` can then list. */
    writers?: readonly Writer[];
    /** Checks of the finished document. */
    checks?: readonly Check[];
    /** remark plugins, run on each page before references are resolved. */
    remark?: PluggableList;
}
/**
 * The running docmend's own helpers. They are also exported by the package, but a plugin that takes them
 * from here needs nothing installed, which is how the action runs.
 */
export type Toolkit = typeof toolkit;
/**
 * A plugin module's default export. It is called once for each run, so state belongs in its closure.
 * If the module also exports `optionsSchema`, a JSON Schema or a zod schema, `options` has been checked
 * against it and has its defaults.
 */
export type PluginFactory<PluginOptions = Record<string, unknown>> = (options: PluginOptions, docmend: Toolkit) => Plugin | Promise<Plugin>;
