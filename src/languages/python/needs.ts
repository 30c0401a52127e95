// What a project's docs and tests need beyond the project itself. It goes by the usual names.
import { parseDocument } from "yaml";
import { field, isMapping } from "../../base/untyped.js";
import type { InitContext } from "../../model/init.js";
import { readIni } from "./project-files.js";
import { Script } from "./static-values.js";

export interface Needs {
  extras: string[];
  groups: string[];
  /** Files of requirements. */
  files: string[];
  packages: string[];
}

/** A list of requirements, and the text of its entries. */
interface Source {
  kind: "extras" | "groups" | "files";
  name: string;
  text: string;
}

const DOCS = /(^|[-_/])(docs?|documentation)([-_/]requirements)?(\.txt)?$/;
const TESTS = /(^|[-_/])((doc)?tests?|testing)([-_/]requirements)?(\.txt)?$/;
const MORE_TESTS = /^test(s|ing)?[-_]extras?$/;
const SAFE_NAME = /^[\w/.-]+$/;
const DEVELOPMENT = /(^|[-_/])dev([-_/]requirements)?(\.txt)?$/;

const sourcesIn = (kind: Source["kind"], table: unknown): Source[] =>
  Object.entries(isMapping(table) ? table : {}).map(([name, value]) => ({
    kind,
    name,
    text: JSON.stringify(value),
  }));

async function extrasOfSetup(project: InitContext): Promise<Source[]> {
  const script = new Script("setup.py", await project.text("setup.py"));
  const inScript = script.keysOf("extras_require").map((name) => [name, script.strings(script.tokens)]);
  const inSettings = readIni(await project.text("setup.cfg"))["options.extras_require"];
  return [...sourcesIn("extras", Object.fromEntries(inScript)), ...sourcesIn("extras", inSettings)];
}

async function fileSource(project: InitContext, name: string): Promise<Source> {
  return { kind: "files", name, text: await project.text(name) };
}

function requirementFiles(project: InitContext): Promise<Source[]> {
  const paths = ["", "requirements/", "docs/", "doc/", "tests/", "test/"].flatMap((folder) =>
    project.list(folder).map((name) => folder + name),
  );
  const names = paths.filter((path) => /^(?=.*requirements)[\w/-]+\.txt$/.test(path));
  return Promise.all(names.map((name) => fileSource(project, name)));
}

/** What Read the Docs is told to install, which says more than a name does. */
async function ofReadTheDocs(project: InitContext, known: readonly Source[]): Promise<Source[]> {
  const name = [".readthedocs.yaml", ".readthedocs.yml"].find((each) => project.has(each));
  const settings = parseDocument(name ? await project.text(name) : "");
  const install = settings.errors.length > 0 ? [] : field(field(settings.toJS(), "python"), "install");
  const entries = [install].flat();
  const extras = entries.flatMap((entry) => field(entry, "extra_requirements"));
  const files = entries
    .map((entry) => String(field(entry, "requirements")).replace(/^\.\//, ""))
    .filter((path) => SAFE_NAME.test(path) && project.has(path));
  return [
    ...known.filter((each) => each.kind === "extras" && extras.includes(each.name)),
    ...(await Promise.all(files.map((path) => fileSource(project, path)))),
  ];
}

export async function needsOf(project: InitContext, manifest: Record<string, unknown>): Promise<Needs> {
  const poetry = field(manifest.tool, "poetry");
  const sources = [
    ...sourcesIn("groups", manifest["dependency-groups"]),
    ...sourcesIn("groups", field(poetry, "group")),
    ...sourcesIn("extras", field(manifest.project, "optional-dependencies") ?? field(poetry, "extras")),
    ...(await extrasOfSetup(project)),
    ...(await requirementFiles(project)),
  ].filter(({ name }) => SAFE_NAME.test(name));
  // A project often keeps one list in several forms, and one of them is enough.
  const named = (pattern: RegExp): Source | undefined => sources.find(({ name }) => pattern.test(name));
  const hosted = await ofReadTheDocs(project, sources);
  const docs = hosted.length > 0 ? hosted : named(DOCS);
  const chosen = [named(/^default$/), docs, named(TESTS) ?? named(DEVELOPMENT), named(MORE_TESTS)].flatMap(
    (it) => it ?? [],
  );
  const namesOf = (kind: Source["kind"]): string[] => [
    ...new Set(chosen.flatMap((it) => (it.kind === kind ? it.name : []))),
  ];
  const folders = ["", "docs/", "src/", ...project.list("").map((name) => `${name}/`)];
  const usesPytest = project.hasDoctests && folders.some((folder) => project.has(`${folder}conftest.py`));
  const usesSphinx = ["docs", "doc", "docs/source", "doc/source"].some((each) =>
    project.has(`${each}/conf.py`),
  );
  const lacks = (name: RegExp): boolean =>
    !chosen.some(({ text }) => name.test(text) || /include-group|^-r |^(-e )?\.\[/m.test(text));
  return {
    extras: namesOf("extras"),
    groups: namesOf("groups"),
    files: namesOf("files"),
    packages: [
      ...(usesPytest && lacks(/pytest/) ? ["pytest"] : []),
      ...(usesSphinx && lacks(/sphinx|furo|myst/i) ? ["sphinx"] : []),
    ],
  };
}
