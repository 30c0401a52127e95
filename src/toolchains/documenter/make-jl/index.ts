import { posix } from "node:path";
import { listFolder } from "../../../base/folders.js";
import { isPage } from "../../../formats/markdown/names.js";
import { includedPaths, readIfPresent, readSource } from "../../../languages/julia/source.js";
import {
  type Call,
  itemsOf,
  repositoryPath,
  textOf,
  truthOf,
} from "../../../languages/julia/values/value.js";
import type { ConfigInput } from "../../../model/config/schema.js";
import type { Conventions } from "../../../model/toolchain.js";
import type { Location, SourceFile } from "../../../text/source-file.js";
import type { SourceStore } from "../../../text/source-store.js";
import { type Docmeta, readDocmeta, setupCode } from "./docmeta.js";
import { type Doctested, readDoctested } from "./doctested.js";
import { readBibliography, readDeploydocs, readMakedocs } from "./options.js";
import { Outputs } from "./outputs.js";
import { PageReader } from "./pages.js";
import { type Folders, readScript, type Script } from "./script.js";
import { type Key, Settings, type Warning } from "./settings.js";
import { readStrictness } from "./strictness.js";
import { findTestSuite, type TestSuite } from "./test-suite.js";

export interface MakeJl {
  values: ConfigInput;
  /** Where a key such as `["pages", 2]` comes from, if it does. */
  locate(key: Key): Location | undefined;
  /** About what only a running Julia could know. */
  warnings: Warning[];
  outputs?: Outputs;
  /** The folder of pages, relative to the repository. */
  source?: string;
  doctested?: Doctested;
  /** What differs between modules, and so is no setting. */
  docmeta?: Docmeta[];
  examples?: Conventions["examples"];
  /** `owner/name` on GitHub. */
  repository?: string;
}

/** The project's folder, with a final slash unless it is empty. */
const rootOf = (script: SourceFile): string => script.path.replace(/([^/]+\/)?[^/]*$/, "");

// A script that calls nothing else writes no page.
const WRITES_NOTHING =
  /^(makedocs|deploydocs|doctest|hide|asset|get|haskey|isdefined|joinpath|normpath|abspath|dirname|readdir|sort|map|vcat|string|print(ln)?|activate|instantiate|\p{Lu}.*|.*!)$/u;

/** The folder of pages, relative to the repository. `root` is the project's, with a final slash. */
function readSourceFolder({ keywords, file }: Call, root: string, settings: Settings): string {
  const written = keywords.get("source");
  const folder = (): string | undefined => repositoryPath(textOf(written) ?? "/", file);
  settings.read("source", written, () =>
    folder() === undefined ? undefined : posix.relative(`/${root}`, `/${folder()}`) || ".",
  );
  return folder() ?? posix.join(posix.dirname(file), "src");
}

function pagesBelow(folder: string, folders: Folders, depth = 0): string[] {
  return (depth < 10 ? (folders.readdir(folder) ?? []) : []).flatMap((name) =>
    isPage(name) ? [posix.join(folder, name)] : pagesBelow(posix.join(folder, name), folders, depth + 1),
  );
}

/** Where `@example` blocks run. */
function readWorkFolders({ keywords, file }: Call): Conventions["examples"] {
  const [build, workdir] = ["build", "workdir"].map((key) => textOf(keywords.get(key)));
  const folder = repositoryPath(build ?? "build", file);
  return folder === undefined ? undefined : { folder, cwd: workdir && repositoryPath(workdir, file) };
}

function readPages(
  call: Call,
  script: Script,
  { root, source }: { root: string; source: string },
  settings: Settings,
  folders: Folders | undefined,
): Outputs {
  const pages = call.keywords.get("pages");
  const outputs = new Outputs(script, source, root, folders);

  const mayWrite = script.calls.some(({ name }) => !WRITES_NOTHING.test(name));
  const reader = new PageReader(settings, (page) => {
    const path = posix.join(source, page);
    if (outputs.exists(path)) return false;
    outputs.guessSource(path, folders?.paths ?? []);
    if (mayWrite && !outputs.pages.has(path)) outputs.expect(path);
    return mayWrite && !outputs.pages.has(path);
  });
  const entries = reader.list(itemsOf(pages), ["pages"]);
  const namesDocs = [...script.texts.values()].some(({ text }) => /```@(auto)?docs/.test(text));
  if (mayWrite && (reader.isPartial || namesDocs)) settings.set("julia.computed_pages", true);
  if (entries.length > 0) settings.set("pages", entries, pages);
  if (folders && entries.length > 0 && !reader.isPartial && truthOf(call.keywords.get("pagesonly"))) {
    const unlisted = pagesBelow(source, folders).filter(
      (path) => !reader.listed.has(path.slice(source.length + 1)),
    );
    settings.set(
      "exclude",
      unlisted.map((path) => path.slice(root.length)),
      pages,
    );
  }
  return outputs;
}

/** The configuration that the literal settings of `docs/make.jl` amount to. Nothing is run. */
export function readMakeJl(file: SourceFile, folders?: Folders, suite?: TestSuite): MakeJl {
  const script = readScript(file, folders);
  const settings = new Settings(new Map([...(suite?.script.texts ?? []), ...script.texts]));
  const named = (name: string): Call[] => script.calls.filter((call) => call.name === name);
  const root = rootOf(file);
  const [makedocs] = named("makedocs");
  const [deploydocs] = named("deploydocs");
  settings.set("dialect", "documenter");
  settings.set("doctest.filter_mode", "both");
  settings.set("julia.script", file.path.slice(root.length));
  const doctested = makedocs && readDoctested(makedocs, suite, settings);
  if (makedocs) readMakedocs(makedocs, root, settings, (value) => setupCode(value, makedocs, script));
  const project = folders?.read(posix.join(posix.dirname(file.path), "Project.toml"));
  if (makedocs) readStrictness(makedocs, project?.text ?? "", settings);
  const source = makedocs && readSourceFolder(makedocs, root, settings);
  const outputs = makedocs && readPages(makedocs, script, { root, source: source ?? "" }, settings, folders);
  if (!makedocs) {
    const message = "this script has no call of makedocs that can be read without running Julia";
    settings.warn(
      "pages",
      { kind: "computed", file: file.path, start: 0, end: 0 },
      message,
      "Put the settings, with `pages`, in docmend.yml.",
    );
  }
  if (deploydocs) readDeploydocs(deploydocs, settings);
  for (const call of [makedocs, deploydocs]) {
    const spread = call?.keywords.get("...");
    if (spread)
      settings.warn(
        "pages",
        spread,
        "only a running Julia could tell which settings this passes, so they are left out",
        "Write them in the call, or put them, with `pages`, in docmend.yml.",
      );
  }
  const setsItsOwn = suite?.script.calls.some(({ name }) => name === "setdocmeta!");
  const docmeta = readDocmeta(suite && setsItsOwn ? suite.script : script, settings);
  for (const call of named("CitationBibliography").slice(0, 1)) readBibliography(call, root, settings);
  return {
    values: settings.values,
    locate: (key) => settings.locate(key),
    warnings: settings.warnings,
    outputs,
    source,
    doctested,
    docmeta,
    examples: makedocs && readWorkFolders(makedocs),
    repository: /github\.com[/:]([\w.-]+\/[\w.-]+?)(\.git)?\/?$/.exec(
      textOf(deploydocs?.keywords.get("repo")) ?? "",
    )?.[1],
  };
}

/** Reads make.jl with the files that it includes and the folders that it lists. */
export async function loadMakeJl(
  file: SourceFile,
  sources: SourceStore,
  projectPaths: readonly string[] = [],
): Promise<MakeJl> {
  // The set grows as it is read.
  const paths = new Set([file.path]);
  for (const path of paths) {
    const included = await readIfPresent(path, sources);
    for (const next of included ? includedPaths(readSource(included)) : []) paths.add(next);
  }
  await readIfPresent(posix.join(posix.dirname(file.path), "Project.toml"), sources);
  const listings = new Map<string, string[] | undefined>();
  const readdir = (path: string): string[] | undefined => {
    if (!listings.has(path)) listings.set(path, listFolder(sources.absolute(path)));
    return listings.get(path);
  };
  const folders: Folders = { read: (path) => sources.get(path), readdir, paths: projectPaths };
  const made = readMakeJl(file, folders);
  const runsThem = made.doctested?.isCertain !== false;
  const suite = runsThem ? undefined : await findTestSuite(rootOf(file), projectPaths, sources);
  return suite ? readMakeJl(file, folders, suite) : made;
}
