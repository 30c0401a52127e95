export { UserError } from "../diagnostics/errors.js";
export { noOptions } from "../doctest/model.js";
export { parseMarkdown } from "../markdown/parse.js";
export { walk } from "../markdown/walk.js";
export { SiteUrls } from "../site/urls.js";
export { replaceLines } from "../source/line-edits.js";
export { MappedText, Unspellable } from "../source/mapped-text.js";
export { startOf } from "../source/source-file.js";
export { linesOf } from "../source/text.js";
