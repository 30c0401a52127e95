import { createHash } from "node:crypto";
import { UserError } from "../../base/errors.js";
import type { Git } from "./run.js";

/** An entry of a git tree that is not a folder. */
export interface TreeFile {
  mode: string;
  id: string;
  size: number;
}

export const isLink = (file: TreeFile | undefined): boolean => file?.mode === "120000";

/** Neither a link nor a submodule. */
export const isRegular = (file: TreeFile): boolean => file.mode.startsWith("100");

const BATCH_BYTES = 32 * 1024 * 1024;

function* batches<Key>(files: Iterable<[Key, TreeFile]>): Generator<[Key, TreeFile][]> {
  let batch: [Key, TreeFile][] = [];
  let bytes = 0;
  for (const entry of files) {
    batch.push(entry);
    bytes += entry[1].size;
    if (bytes < BATCH_BYTES) continue;
    yield batch;
    batch = [];
    bytes = 0;
  }
  yield batch;
}

/** Files' contents: those that a repository has, and new ones, which stay in memory until a commit needs them. */
export class Blobs {
  readonly added = new Map<string, Buffer>();

  constructor(private readonly git: Git) {}

  add(content: Buffer): TreeFile {
    const id = createHash("sha1").update(`blob ${content.length}\0`).update(content).digest("hex");
    this.added.set(id, content);
    return { mode: "100644", id, size: content.length };
  }

  /** Reads many files with few processes and bounded memory. */
  async *read<Key>(files: Iterable<[Key, TreeFile]>): AsyncGenerator<[Key, Buffer]> {
    for (const batch of batches(files)) {
      const stored = await this.#stored(
        new Set(batch.map(([, { id }]) => id).filter((id) => !this.added.has(id))),
      );
      for (const [key, { id }] of batch) {
        const content = this.added.get(id) ?? stored.get(id);
        if (!content)
          throw new UserError(`the fetched branch lacks the object ${id}`, "Run the deploy again.");
        yield [key, content];
      }
    }
  }

  async #stored(ids: ReadonlySet<string>): Promise<Map<string, Buffer>> {
    const found = new Map<string, Buffer>();
    if (ids.size === 0) return found;
    const output = await this.git.bytes(["cat-file", "--batch", "--buffer"], [`${[...ids].join("\n")}\n`]);
    for (let at = 0; at < output.length; ) {
      const start = output.indexOf("\n", at) + 1;
      const [id = "", , size] = output.toString("latin1", at, start - 1).split(" ");
      if (size === undefined) break;
      found.set(id, output.subarray(start, start + Number(size)));
      at = start + Number(size) + 1;
    }
    return found;
  }
}
