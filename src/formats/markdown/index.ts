import type { Format } from "../../model/format.js";
import { readPage, readPages } from "./page.js";

export const markdown: Format = {
  name: "markdown",
  extensions: [".md", ".markdown"],
  makesPages: true,
  read: readPage,
  readAll: readPages,
};
