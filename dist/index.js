import { library } from "./bundle.js";

export const { MappedText, SiteUrls, SourceFile, Unspellable, UsageError, UserError, applyFixes, build, check, conformanceCases, deploy, fix, linesOf, noOptions, parseMarkdown, replaceLines, startOf, walk } = await library();
