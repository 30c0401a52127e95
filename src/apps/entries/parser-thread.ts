import { parentPort, workerData } from "node:worker_threads";
import { packTree } from "../../formats/markdown/parser/packing.js";
import { takeTexts } from "../../formats/markdown/parser/parallel.js";

await takeTexts(workerData, (index, tree) =>
  parentPort?.postMessage([index, packTree(tree, workerData.texts[index])]),
);
