import { gfmToMarkdown } from "mdast-util-gfm";
import { type Options, toMarkdown } from "mdast-util-to-markdown";
import type { Writer } from "../../model/writer.js";
import { bytesOf } from "../site-files.js";
import { MarkdownLinks } from "./anchors.js";
import { PageConverter } from "./convert.js";
import { llmsIndex } from "./llms.js";

const STYLE: Options = {
  bullet: "-",
  rule: "-",
  // Padding each cell to its column's longest would make one long cell cost as much as all rows.
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  // GitHub would read the text between two dollars as a formula.
  unsafe: [
    {
      character: "$",
      inConstruct: "phrasing",
      notInConstruct: ["autolink", "destinationRaw", "destinationLiteral"],
    },
  ],
  join: [
    (left, right, parent) => {
      if (left.type === "html" && left.data?.alert) return right.type === "paragraph" ? 0 : 1;
      // In a tight list, HTML or a quote would swallow the block after it.
      const swallows = ["html", "blockquote", "table"].includes(left.type) || right.type === "table";
      return parent.type === "listItem" && swallows ? 1 : undefined;
    },
  ],
};

export const writer: Writer = {
  name: "markdown",
  write(site, { emit }) {
    const links = new MarkdownLinks(site);
    const tags = new Map(
      Object.values(site.presentations ?? {}).flatMap(({ portableTags = {} }) =>
        Object.entries(portableTags),
      ),
    );
    for (const page of site.pages)
      emit(page.path, toMarkdown(new PageConverter(page, links, tags).convert(), STYLE));
    emit("llms.txt", toMarkdown(llmsIndex(site), STYLE));
    for (const file of site.files) emit(file.path, bytesOf(file));
  },
};
