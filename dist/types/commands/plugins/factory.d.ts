import type { Plugin } from "../../model/plugin.js";
import type * as toolkit from "./toolkit.js";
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
