import { library } from "./bundle.js";

export const { MappedText, SiteUrls, SourceFile, Unspellable, UsageError, UserError, applyFixes, baseline, build, check, conformanceCases, dedent, deploy, fix, linesOf, noOptions, parseMarkdown, replaceLines, startOf, walk, withoutGutters } = await library();
