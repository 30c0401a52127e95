import type { SiteFile } from "../site/model.js";
export declare const bytesOf: (file: SiteFile) => Uint8Array;
