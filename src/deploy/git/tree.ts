import { posix } from "node:path";
import { UserError } from "../../base/errors.js";
import { isSafePath } from "../../model/deploy-names.js";
import { Blobs, isRegular, type TreeFile } from "./blobs.js";
import type { Git } from "./run.js";

type Folder = Map<string, Folder | TreeFile>;

/** By path below some folder. */
export type Files = ReadonlyMap<string, TreeFile>;

/** Without a file, it removes whatever is at the path. */
export interface Edit {
  path: string;
  file?: TreeFile;
}

export const sameFiles = (a: Files, b: Files): boolean =>
  a.size === b.size && [...a].every(([path, { id }]) => b.get(path)?.id === id);

function* filesBelow(folder: Folder, prefix: string): Generator<[string, TreeFile]> {
  for (const [name, entry] of folder) {
    if (entry instanceof Map) yield* filesBelow(entry, `${prefix}${name}/`);
    else yield [prefix + name, entry];
  }
}

/**
 * The files of a commit, and the edits that make the next one. A symbolic link is a file like any other, so nothing
 * can be read or written through one.
 */
export class Tree {
  private constructor(
    readonly blobs: Blobs,
    private readonly root: Folder,
    /** In order, by path from the root. */
    readonly edits: Edit[],
    private readonly top: string,
  ) {}

  static async of(git: Git, commit: string | undefined): Promise<Tree> {
    const tree = new Tree(new Blobs(git), new Map(), [], "");
    const listing = commit ? await git.text("ls-tree", "-r", "-l", "-z", commit) : "";
    for (const [, mode = "", id = "", size, path = ""] of listing.matchAll(
      /(\d+) \w+ (\w+) +(\S+)\t([^\0]+)\0/gy,
    ))
      tree.#put(path, { mode, id, size: Number(size) || 0 });
    return tree;
  }

  /** The same tree, with paths that start from one of its folders. */
  below(folder: string): Tree {
    return new Tree(this.blobs, this.root, this.edits, this.#full(folder));
  }

  has(path: string): boolean {
    return this.#entry(path) !== undefined;
  }

  isFolder(path: string): boolean {
    return this.#entry(path) instanceof Map;
  }

  file(path: string): TreeFile | undefined {
    const entry = this.#entry(path);
    return entry instanceof Map ? undefined : entry;
  }

  names(folder: string): string[] {
    const entry = this.#entry(folder);
    return entry instanceof Map ? [...entry.keys()] : [];
  }

  files(folder: string): Files {
    const entry = this.#entry(folder);
    return new Map(entry instanceof Map ? filesBelow(entry, "") : []);
  }

  /** The text of a regular file. */
  async text(path: string): Promise<string | undefined> {
    const file = this.file(path);
    if (!file || !isRegular(file)) return undefined;
    for await (const [, content] of this.blobs.read([[path, file]])) return content.toString();
    return undefined;
  }

  write(path: string, content: string | Buffer): void {
    this.set(path, this.blobs.add(typeof content === "string" ? Buffer.from(content) : content));
  }

  set(path: string, file: TreeFile): void {
    const full = this.#editable(path);
    const old = this.file(path);
    if (old?.id === file.id && old.mode === file.mode) return;
    if (this.isFolder(path))
      throw new UserError(`${full} is a folder on the deploy branch, but must be a file`, MOVE_IT);
    this.#put(full, file);
    this.edits.push({ path: full, file });
  }

  remove(path: string): void {
    const full = this.#editable(path);
    if (!this.has(path)) return;
    this.edits.push({ path: full });
    // Git has no empty folders.
    for (let gone = full; gone !== "."; gone = posix.dirname(gone)) {
      const parent = this.#find(posix.dirname(gone)) as Folder;
      parent.delete(posix.basename(gone));
      if (parent.size > 0) break;
    }
  }

  /** Puts a folder with exactly these files in the place of whatever is at the path. */
  replace(folder: string, files: Files): void {
    if (sameFiles(this.files(folder), files)) return;
    this.remove(folder);
    for (const [path, file] of files) this.set(`${folder}/${path}`, file);
  }

  #full(path: string): string {
    return [this.top, path].filter(Boolean).join("/");
  }

  #editable(path: string): string {
    const full = this.#full(path);
    if (isSafePath(path) && isSafePath(full)) return full;
    throw new UserError(
      `${JSON.stringify(full)} is not a path that git can publish`,
      "Rename the file or folder.",
    );
  }

  #entry(path: string): Folder | TreeFile | undefined {
    return this.#find(this.#full(path));
  }

  #find(full: string): Folder | TreeFile | undefined {
    let entry: Folder | TreeFile | undefined = this.root;
    for (const name of full === "" || full === "." ? [] : full.split("/"))
      entry = entry instanceof Map ? entry.get(name) : undefined;
    return entry;
  }

  #put(full: string, file: TreeFile): void {
    const names = full.split("/");
    let folder = this.root;
    for (const [depth, name] of names.slice(0, -1).entries()) {
      const next = folder.get(name) ?? new Map();
      if (!(next instanceof Map)) {
        const blocked = names.slice(0, depth + 1).join("/");
        throw new UserError(
          `${blocked} is a file or a link on the deploy branch, but must be a folder`,
          MOVE_IT,
        );
      }
      folder.set(name, next);
      folder = next;
    }
    folder.set(posix.basename(full), file);
  }
}

const MOVE_IT = "Rename or remove it there, then deploy again. Nothing was changed.";
