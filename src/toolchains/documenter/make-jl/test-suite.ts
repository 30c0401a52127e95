// A package that turns doctests off in make.jl most often runs them with `doctest(Package)` somewhere else.
import { listFolder } from "../../../base/folders.js";
import type { Call } from "../../../languages/julia/values/value.js";
import type { SourceFile } from "../../../text/source-file.js";
import type { SourceStore } from "../../../text/source-store.js";
import { readScript, type Script } from "./script.js";

/** A script that calls `doctest`, and that call. */
export interface TestSuite {
  script: Script;
  call: Call;
}

const SCRIPTS = /^(test|docs)\/.*\.jl$/;
const WORKFLOWS = ".github/workflows";
const CALLS = /\b(?:doctest|setdocmeta!)\(/;

/** The Julia in a workflow: its lines from each such call on. All else is blanked, so that places stay. */
const juliaOfWorkflow = (file: SourceFile): SourceFile =>
  file.withText(
    file.text.replace(/^.*$/gm, (line) => {
      const start = /^\s*#/.test(line) ? -1 : line.search(CALLS);
      const end = line.lastIndexOf(")") + 1;
      return (start < 0 ? "" : " ".repeat(start) + line.slice(start, end)).padEnd(line.length);
    }),
  );

/** `root` ends with a slash, or is empty. */
export async function findTestSuite(
  root: string,
  paths: readonly string[],
  sources: SourceStore,
): Promise<TestSuite | undefined> {
  const scripts = paths.filter((path) => path.startsWith(root) && SCRIPTS.test(path.slice(root.length)));
  const workflows = (listFolder(sources.absolute(WORKFLOWS)) ?? []).map((name) => `${WORKFLOWS}/${name}`);
  // The tests come first, since a script in docs/ may exist only to rewrite outputs.
  for (const path of [...scripts.toReversed(), ...workflows.filter((each) => /\.ya?ml$/.test(each))]) {
    const file = await sources.readIfPresent(path);
    if (!file?.text.includes("doctest(")) continue;
    const script = readScript(path.endsWith(".jl") ? file : juliaOfWorkflow(file), undefined);
    const call = script.calls.find(({ name, items }) => name === "doctest" && items.length > 0);
    if (call) return { script, call };
  }
  return undefined;
}
