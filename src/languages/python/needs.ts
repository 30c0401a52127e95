// What a project's docs and tests need beyond the project itself. It goes by the usual names.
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

function requirementFiles(project: InitContext): Promise<Source[]> {
  const paths = ["", "requirements/", "docs/", "doc/", "tests/", "test/"].flatMap((folder) =>
    project.list(folder).map((name) => folder + name),
  );
  const names = paths.filter((path) => /^(?=.*requirements)[\w/-]+\.txt$/.test(path));
  return Promise.all(
    names.map(async (name) => ({ kind: "files" as const, name, text: await project.text(name) })),
  );
}

export async function needsOf(project: InitContext, manifest: Record<string, unknown>): Promise<Needs> {
  const poetry = field(manifest.tool, "poetry");
  const sources = [
    ...sourcesIn("groups", manifest["dependency-groups"]),
    ...sourcesIn("groups", field(poetry, "group")),
    ...sourcesIn("extras", field(manifest.project, "optional-dependencies") ?? field(poetry, "extras")),
    ...(await extrasOfSetup(project)),
    ...(await requirementFiles(project)),
  ].filter(({ name }) => /^[\w/.-]+$/.test(name));
  // A project often keeps one list in several forms, and one of them is enough.
  const named = (pattern: RegExp): Source | undefined => sources.find(({ name }) => pattern.test(name));
  const chosen = [named(/^default$/), named(DOCS), named(TESTS) ?? named(DEVELOPMENT)].flatMap(
    (it) => it ?? [],
  );
  const namesOf = (kind: Source["kind"]): string[] =>
    chosen.flatMap((it) => (it.kind === kind ? it.name : []));
  const folders = ["", "docs/", "src/", ...project.list("").map((name) => `${name}/`)];
  const usesPytest = project.hasDoctests && folders.some((folder) => project.has(`${folder}conftest.py`));
  const lacksPytest = usesPytest && !chosen.some(({ text }) => /pytest|include-group|^-r /m.test(text));
  return {
    extras: namesOf("extras"),
    groups: namesOf("groups"),
    files: namesOf("files"),
    packages: lacksPytest ? ["pytest"] : [],
  };
}
