import { posix } from "node:path";
import { slug } from "github-slugger";
import type { Conventions, ToolContext, ToolDocument } from "../../model/toolchain.js";
import type { MappedText } from "../../text/mapped-text.js";
import { adapterOf } from "./doctests.js";
import { generatorOf } from "./generator.js";
import { literateMarkdown } from "./literate.js";
import { loadMakeJl, type MakeJl } from "./make-jl/index.js";

/** The faults that do not stop Documenter from building a site. */
const TOLERATED = [
  ...["fence-tag", "unterminated-fence", "admonition", "misplaced-block", "duplicate-id", "asset"],
  ...["anchor", "html-link", "unshown-docstring"],
];

/** Documenter sets no limit, and an example may have to precompile a package. */
const EXAMPLE_SECONDS = 600;

const KEEP_THE_SCRIPT =
  "The new file overrules docs/make.jl. Keep that script if it makes pages, or loads something that examples need.";

/** What Literate puts for its placeholders when it runs in GitHub Actions. */
function literateAddresses({ repository, values }: MakeJl): Record<string, string> {
  if (repository === undefined) return {};
  const folder = values.deploy?.devurl ?? "dev";
  return {
    REPO_ROOT_URL: `https://github.com/${repository}/blob/${values.deploy?.devbranch ?? "HEAD"}`,
    NBVIEWER_ROOT_URL: `https://nbviewer.jupyter.org/github/${repository}/blob/gh-pages/${folder}`,
    BINDER_ROOT_URL: `https://mybinder.org/v2/gh/${repository}/gh-pages?filepath=${folder}`,
  };
}

function derivedDocuments(script: MakeJl): ToolDocument[] {
  const addresses = literateAddresses(script);
  return Array.from(script.outputs?.pages.values() ?? [], ({ path, source, literate }) => ({
    path: source,
    format: "markdown",
    page: path,
    convert: literate && ((text: MappedText) => literateMarkdown(text, { ...literate, addresses })),
  }));
}

export async function readConventions(path: string, context: ToolContext): Promise<Conventions> {
  const file = await context.sources.read(path);
  if (!file) {
    const translate = (): never => {
      throw context.sources.cannotRead(path);
    };
    return { config: { values: { dialect: "documenter" } }, translate };
  }
  const script = await loadMakeJl(file, context.sources, context.paths);
  const { values, locate, warnings, outputs } = script;
  const reported = warnings.filter(({ key }) => !context.isConfigured(key.split(".")));
  for (const { key: _key, ...warning } of reported) context.report(warning);
  const documents = derivedDocuments(script);
  const derived = [...(outputs?.pages.values() ?? [])];
  const exact = new Set(derived.filter(({ isApproximate }) => !isApproximate).map(({ source }) => source));
  return {
    config: { values: { ...values, doctest: { timeout: EXAMPLE_SECONDS, ...values.doctest } }, locate },
    documents,
    generator: generatorOf(path, script, documents, context),
    translate: () => ({
      values,
      from: "docs/make.jl",
      notes: [...warnings.map(({ file, line, message }) => `${file}:${line}: ${message}.`), KEEP_THE_SCRIPT],
    }),
    // Changelog.jl turns a link to GitHub's anchor of a heading into a reference.
    knowsAnchor: (anchor, page) =>
      derived.some(({ source, literate, isApproximate }) => source === page && isApproximate && !literate) &&
      Array.from(context.sources.get(page)?.text.matchAll(/^#+ +(.*\S)/gm) ?? [], ([, title = ""]) =>
        slug(title),
      ).includes(anchor),
    deployedBy: /julia-docdeploy|docs\/make\.jl/,
    adapt: adapterOf(script, context),
    tolerated: reported.some(({ key }) => key === "inventories")
      ? [...TOLERATED, "external-reference"]
      : TOLERATED,
    script: outputs && {
      name: posix.basename(path),
      writesPages: outputs.writesPages,
      mayWrite: (target) => outputs.mayWrite(target),
    },
    examples: script.examples,
    failsOn: ({ file }) => exact.has(file),
  };
}
