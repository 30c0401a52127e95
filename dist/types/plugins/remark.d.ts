import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension as TokenExtension } from "micromark-util-types";
import type { PluggableList } from "unified";
import type { Findings } from "../diagnostics/diagnostic.js";
import type { ParsedPage } from "../markdown/page.js";
import type { Guard } from "./guard.js";
/** The remark plugins of all plugins. */
export interface RemarkPlugins {
    /** What they add to the parser. */
    syntax: {
        tokens: TokenExtension[];
        nodes: (NodeExtension | NodeExtension[])[];
    };
    /** Changes the page's tree, and reports the plugins' messages. */
    transform(page: ParsedPage, findings: Findings): Promise<void>;
}
export declare function joinRemarkPlugins(lists: readonly {
    guard: Guard;
    plugins: PluggableList;
}[], top: string): RemarkPlugins;
