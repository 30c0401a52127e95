import { readFileSync, statSync } from "node:fs";
import type { Project } from "../project/project.js";
import type { Unchecked } from "../text/diagnostics/diagnostic.js";
import { isRecordOfReleases } from "./past-releases.js";

/** Endings of files that people write documentation in. */
const PROSE =
  /\.(md|markdown|mdx|rst|rest|txt|adoc|asciidoc|org|qmd|rmd|jmd|ipynb|tex|pyi|pyx|doctest)$|(^|\/)readme$/i;
/** Borrowed code and test data show no examples of today's product. */
const NOT_DOCUMENTATION =
  /(^|\/)(\.[^/]*|node_modules|vendor|third_party|tests?|__tests__|fixtures|testdata)\//i;
const LARGEST_BYTES = 2_000_000;

function textOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= LARGEST_BYTES ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}

/** A row for each file that seems to hold examples, but that nothing reads. `judged` has the files that pages include. */
export function unreadExamples(
  { files, sources, languages, formats }: Project,
  judged: ReadonlySet<string>,
): Unchecked[] {
  let read: Set<string> | undefined;
  const isLinkedTo = (file: string): boolean => {
    read ??= new Set(Array.from(files.documents.keys(), (path) => sources.realPath(path)));
    return read.has(sources.realPath(file));
  };
  return files.unread.flatMap((file) => {
    if (!PROSE.test(file) || NOT_DOCUMENTATION.test(file) || isRecordOfReleases(file) || judged.has(file))
      return [];
    const text = textOf(sources.absolute(file));
    if (!languages.all.some((language) => language.seemsToHoldExamples?.(text)) || isLinkedTo(file))
      return [];
    const why = formats.ofFile(file)
      ? "it is outside the project's docs"
      : "docmend does not read this kind of file";
    return [{ file, line: 1, reason: `seems to hold examples, but was not read, since ${why}` }];
  });
}
