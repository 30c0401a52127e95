import { createWriteStream } from "node:fs";
import { posix } from "node:path";
import { pipeline } from "node:stream/promises";
import { type Header, pack } from "tar-stream";
import { isSafePath } from "../model/deploy-names.js";
import { servedFiles } from "./git/links.js";
import type { Tree } from "./git/tree.js";

const isPublished = (path: string): boolean => isSafePath(path) && !path.split("/").includes(".github");

/** Writes the whole branch as the tar that Pages takes: files and folders only, with names that start `./`. */
export async function writeArchive(root: Tree, path: string): Promise<void> {
  const tar = pack();
  const add = (
    header: Partial<Header> & { name: string },
    content: Buffer = Buffer.alloc(0),
  ): Promise<void> =>
    new Promise((resolve, reject) => {
      tar.entry(header, content, (error) => (error ? reject(error) : resolve())).on("error", reject);
    });
  const folders = new Set<string>();

  async function addFolder(folder: string): Promise<void> {
    if (folders.has(folder)) return;
    folders.add(folder);
    await addFolder(posix.dirname(folder));
    await add({ name: folder === "." ? "./" : `./${folder}/`, type: "directory", mode: 0o755 });
  }

  async function addAll(): Promise<void> {
    const { files } = await servedFiles(root);
    for await (const [name, content] of root.blobs.read([...files].filter(([each]) => isPublished(each)))) {
      await addFolder(posix.dirname(name));
      await add({ name: `./${name}`, mode: 0o644 }, content);
    }
    tar.finalize();
  }

  await Promise.all([pipeline(tar, createWriteStream(path)), addAll().catch((error) => tar.destroy(error))]);
}
