import { posix } from "node:path";
import type { Site, SiteFile } from "../../model/site.js";
import { bytesOf } from "../site-files.js";

/** By the first bytes, since TeX goes by the name's ending and stops if that is wrong. */
const SIGNATURES = { png: "\x89PNG", jpg: "\xff\xd8\xff", pdf: "%PDF-" };
const STAND_INS = [".pdf", ".png", ".jpg", ".jpeg"];

/** The images of a document, under names of our own that need no escaping. */
export class Images {
  /** By path in the writer's folder. */
  readonly files = new Map<string, Uint8Array>();
  readonly #available: Map<string, SiteFile>;
  readonly #names = new Map<string, string | undefined>();

  constructor({ files }: Site) {
    this.#available = new Map(files.map((file) => [file.path, file]));
  }

  /** The name to include: of the file itself, or else of one beside it that differs only in its ending. */
  include(path: string): string | undefined {
    const stem = path.slice(0, path.length - posix.extname(path).length);
    for (const candidate of [path, ...STAND_INS.map((ending) => stem + ending)]) {
      if (!this.#names.has(candidate)) this.#names.set(candidate, this.#copy(candidate));
      if (this.#names.get(candidate)) return this.#names.get(candidate);
    }
    return undefined;
  }

  #copy(path: string): string | undefined {
    const file = this.#available.get(path);
    if (!file) return undefined;
    const bytes = bytesOf(file);
    const start = String.fromCharCode(...bytes.subarray(0, 8));
    const [ending] = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature)) ?? [];
    if (!ending) return undefined;
    const name = `images/${this.files.size + 1}.${ending}`;
    this.files.set(name, bytes);
    return name;
  }
}
