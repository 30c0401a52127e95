import { parentPort, workerData } from "node:worker_threads";
import { packTree } from "../markdown/parser/packing.js";
import { takeTexts } from "../markdown/parser/parallel.js";

await takeTexts(workerData, (index, tree) =>
  parentPort?.postMessage([index, packTree(tree, workerData.texts[index])]),
);
