// The values that a plugin's factory gets as its second argument. index.ts exports the same ones.
export { UserError } from "../../base/errors.js";
export { parseMarkdown } from "../../formats/markdown/parse.js";
export { noOptions } from "../../model/example.js";
export { SiteUrls } from "../../site/urls.js";
export { dedent, withoutGutters } from "../../text/gutters.js";
export { replaceLines } from "../../text/line-edits.js";
export { MappedText, Unspellable } from "../../text/mapped-text.js";
export { walk } from "../../text/markup/walk.js";
export { startOf } from "../../text/source-file.js";
export { linesOf } from "../../text/text.js";
