import type { PluggableList } from "unified";
import type { Findings } from "../diagnostics/diagnostic.js";
import type { Rule } from "../diagnostics/rules/rule.js";
import type { Language } from "../languages/language.js";
import type { Site } from "../site/model.js";
import type { Writer } from "../writers/writer.js";

/** A check of the finished document. */
export interface Check {
  rules: readonly Rule[];
  run(site: Site, findings: Findings): void | Promise<void>;
}

export interface Plugin {
  languages?: readonly Language[];
  writers?: readonly Writer[];
  checks?: readonly Check[];
  /** remark plugins, run on each page before references are resolved. */
  remark?: PluggableList;
}

/** A plugin module's default export. It is called once for each run, so state belongs in its closure. */
export type PluginFactory<PluginOptions = Record<string, unknown>> = (
  options: PluginOptions,
) => Plugin | Promise<Plugin>;
