import { readFileSync } from "node:fs";
import type { SiteFile } from "../model/site.js";

export const bytesOf = (file: SiteFile): Uint8Array =>
  "source" in file ? readFileSync(file.source) : file.content;
