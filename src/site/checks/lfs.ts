import { readFileSync, statSync } from "node:fs";
import type { Page, SiteFile } from "../../model/site.js";
import type { Project } from "../../project/project.js";
import type { Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { startOf } from "../../text/source-file.js";
import type { SiteContext } from "../context.js";

// From the specification of Git LFS, which also keeps a pointer below 1024 bytes.
const POINTER =
  /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(ext-.*\r?\n)*oid sha256:[\da-f]+\r?\nsize \d+\s*$/;
const LARGEST_POINTER = 1024;

export function isLfsPointer(absolute: string): boolean {
  try {
    return statSync(absolute).size < LARGEST_POINTER && POINTER.test(readFileSync(absolute, "latin1"));
  } catch {
    // It is reported when it is copied.
    return false;
  }
}

export const lfsFinding = (
  name: string,
  { options }: Project,
): Pick<Diagnostic, "rule" | "severity" | "message" | "help"> => ({
  rule: "lfs-pointer",
  // A deploy would put a broken site in the place of a whole one.
  severity: options.publication ? "error" : "warning",
  message: `${name} is a Git LFS pointer: the file itself was not downloaded, so the site lacks it`,
  help: "Set `lfs: true` on the actions/checkout step of the workflow. Elsewhere, run `git lfs pull`.",
});

/** The site's files, without those that Git LFS has not downloaded. They are reported, and so are such pages. */
export function withoutLfsPointers(
  pages: readonly Page[],
  { files, project, findings }: SiteContext,
): SiteFile[] {
  const pointers = new Set([
    ...[...files.all].flatMap(([path, file]) => ("source" in file && isLfsPointer(file.source) ? path : [])),
    ...pages.flatMap(({ file }) => (POINTER.test(project.sources.get(file)?.text ?? "") ? file : [])),
  ]);
  const [first, ...others] = pointers;
  if (first !== undefined) {
    findings.report({
      ...lfsFinding(first, project),
      ...(others.length > 0 && {
        related: others.map((file) => ({ file, line: 1, message: "also a pointer" })),
      }),
      ...startOf(first),
    });
  }
  return [...files.all].flatMap(([path, file]) => (pointers.has(path) ? [] : file));
}
