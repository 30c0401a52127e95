import type { WriterContext } from "../writer.js";
import { type Frame, type View } from "./layout/frame.js";
type Emit = WriterContext["emit"];
/** The page that, if the user writes it, becomes 404.html. */
export declare const NOT_FOUND_PAGE = "404.md";
export declare function notFoundView(frame: Frame): View;
export declare function writeContents(frame: Frame, emit: Emit): void;
export declare function writeSitemap(frame: Frame, emit: Emit): void;
export {};
