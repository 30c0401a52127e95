import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension as TokenExtension } from "micromark-util-types";
declare module "micromark-util-types" {
    interface TokenTypeMap {
        admonition: "admonition";
        admonitionHeader: "admonitionHeader";
        admonitionIndent: "admonitionIndent";
    }
    interface ContainerState {
        admonitionIndent?: number;
    }
}
/** `!!! note "Title"` and MkDocs' `??? note` and `=== "Tab"`. They are containers, so what is inside keeps its positions. */
export declare const admonitionTokens: TokenExtension;
export declare const admonitionNodes: NodeExtension;
/** GitHub's `> [!NOTE]`. */
export declare const alertNodes: NodeExtension;
