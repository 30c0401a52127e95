import { readFileSync } from "node:fs";
import { SiteUrls } from "../../site/urls.js";
import type { Writer } from "../writer.js";
import { renderContent } from "./content/render.js";
import { renderDocument } from "./layout/document.js";
import { frameOf } from "./layout/frame.js";
import { placeOf } from "./place.js";

export const writer: Writer = {
  name: "html",
  write(site, { emit }) {
    const urls = new SiteUrls(site);
    const frame = frameOf(site, urls);
    for (const file of site.files)
      emit(file.path, "source" in file ? readFileSync(file.source) : file.content);
    for (const page of site.pages) {
      const place = placeOf(page.path, urls);
      const anchor = (id: string): string => place.link({ page: page.path, anchor: id });
      const content = renderContent(page, { link: place.link, anchor }, site.config.dialect);
      const position = frame.navigation.positionOf(page.path);
      emit(urls.outputPath(page.path), renderDocument(frame, { ...page, place, position, content }));
    }
  },
};
