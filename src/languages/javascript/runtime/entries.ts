// Which of the project's packages a file documents, and the modules that are that package's public face.
import { dirname, join, sep } from "node:path";
import { entryFile, exportTable, type Package, packagesAround, readPackage } from "../packages.js";
import { workspaceAround } from "./locate.js";
import { settings } from "./transpile.js";

/** Beyond this, a package has one entry for each function, and its main entry has them all. */
const MOST_SUBPATHS = 100;

export interface Entries {
  name: string;
  main: string | undefined;
  /** The files behind the other subpaths of `exports`. */
  parts: string[];
}

const byFolder = new Map<string, Entries>();

function entriesOf(owner: Package): Entries {
  let entries = byFolder.get(owner.folder);
  if (!entries) {
    const subpaths = Object.keys(exportTable(owner) ?? {}).filter(
      (each) => !/^\.$|\*|\.(json|css)$/.test(each),
    );
    const files =
      subpaths.length > MOST_SUBPATHS ? [] : subpaths.map((each) => entryFile(owner, each, "import"));
    const name = String(owner.manifest.name ?? "");
    const aliased = (): string | undefined =>
      name === "" ? undefined : settings.aliased(name, join(owner.folder, "package.json"));
    const main = entryFile(owner, ".", "import") ?? aliased();
    const parts = [...new Set(files)].flatMap((file) => (file === undefined || file === main ? [] : [file]));
    entries = { name, main, parts };
    byFolder.set(owner.folder, entries);
  }
  return entries;
}

const isLibrary = ({ main, parts }: Entries): boolean => main !== undefined || parts.length > 0;

/** The nearest package that exports anything. The docs of a workspace that publishes just one are about that one. */
export function documentedBy(file: string): Entries | undefined {
  const nearest = packagesAround(file).map(entriesOf).find(isLibrary);
  if (nearest) return nearest;
  const members = Object.values(workspaceAround(file)?.members ?? {}).flatMap(
    (each) => readPackage(each) ?? [],
  );
  const published = members
    .filter(({ manifest }) => !manifest.private)
    .map(entriesOf)
    .filter(isLibrary);
  return published.length === 1 ? published[0] : undefined;
}

/** The entries such as src/compat/index.ts that have a file below them, and the main one has not; the nearest first. */
export function entriesAbove(file: string, { main = "", parts }: Entries): string[] {
  const holds = (entry: string): boolean =>
    /[\\/]index\.\w+$/.test(entry) &&
    dirname(entry) !== dirname(main) &&
    file.startsWith(dirname(entry) + sep);
  return parts.filter(holds).sort((a, b) => b.length - a.length);
}
