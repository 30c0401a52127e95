import type { Page } from "../../../site/model.js";
import type { PageTools } from "./context.js";
/** A page's article. Only `html` and `raw` nodes reach it unescaped. */
export declare function renderContent({ tree, title }: Page, tools: PageTools): string;
