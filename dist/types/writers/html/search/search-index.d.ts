import type { Page } from "../../../site/model.js";
import type { SiteUrls } from "../../../site/urls.js";
import type { WriterContext } from "../../writer.js";
export declare function writeSearchIndex(pages: readonly Page[], urls: SiteUrls, { emit, remember }: Pick<WriterContext, "emit" | "remember">): void;
