import { setImmediate as yieldTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Root } from "mdast";
import { programPath } from "../../../base/installation.js";
import type { MarkdownOptions } from "../options.js";
import { packTree, unpackTree } from "./packing.js";
import { parseWithRemark } from "./remark.js";

/** Threads take texts by adding to `next`, so that none waits for another to hand out work. */
export interface ParsingWork {
  texts: readonly string[];
  options: MarkdownOptions;
  next: Int32Array;
}

export type Parsed = (index: number, tree: Root, packed: () => string) => void;

// A new thread loads and compiles the parser for itself, which pays only over this much text.
const CHARACTERS_PER_THREAD = 1_000_000;
const MOST_THREADS = 8;

/** Parses texts until none is left. */
export async function takeTexts(
  { texts, options, next }: ParsingWork,
  deliver: (index: number, tree: Root) => unknown,
): Promise<void> {
  for (let index = Atomics.add(next, 0, 1); index < texts.length; index = Atomics.add(next, 0, 1)) {
    await deliver(index, await parseWithRemark(texts[index] ?? "", options));
  }
}

/** Parses with remark on up to `jobs` threads, this one included, and delivers the trees in any order. */
export async function parseAll(
  texts: readonly string[],
  options: MarkdownOptions,
  jobs: number,
  deliver: Parsed,
): Promise<void> {
  const characters = texts.reduce((sum, text) => sum + text.length, 0);
  // A plugin's extensions are functions, which cannot be sent to a thread.
  const threads = options.added
    ? 1
    : Math.min(jobs, MOST_THREADS, texts.length, Math.floor(characters / CHARACTERS_PER_THREAD));
  const work: ParsingWork = { texts, options, next: new Int32Array(new SharedArrayBuffer(4)) };
  const waiting = new Set(texts.keys());
  const own = (index: number, tree: Root): void => {
    waiting.delete(index);
    deliver(index, tree, () => packTree(tree, texts[index] ?? ""));
  };

  const helpers = Array.from({ length: threads - 1 }, () => {
    const worker = new Worker(programPath("parser-thread"), { workerData: work, execArgv: [] });
    worker.on("message", ([index, packed]: [number, string]) => {
      waiting.delete(index);
      deliver(index, unpackTree(packed, texts[index] ?? ""), () => packed);
    });
    // What a failed thread leaves is parsed below, where a real fault shows again.
    worker.on("error", () => undefined);
    return new Promise((resolve) => worker.on("exit", resolve));
  });
  await takeTexts(work, (index, tree) => {
    own(index, tree);
    // Lets messages and an interrupt through.
    return index % 8 === 0 ? yieldTurn() : undefined;
  });
  await Promise.all(helpers);
  for (const index of waiting) own(index, await parseWithRemark(texts[index] ?? "", options));
}
