// ncc numbers its chunks, and has no setting for names. So they are named here, after what they hold.
import { relative } from "node:path";
import { buildFolder } from "./folders.js";

/** `formats/rst/index.js` gives `formats-rst`, and a package's file gives the package's name. */
function nameOfFile(file) {
  const path = relative(buildFolder, file).replaceAll("\\", "/");
  const inPackage = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  return (inPackage ?? path.replace(/(\/index)?\.js$/, "")).replace(/^@/, "").replace(/[^\w]+/g, "-");
}

const fileOf = (module) => (module.rootModule ?? module).resource;

/** A chunk is named after the module that is imported from it, or else after its largest. */
function nameOfChunk(chunk, { chunkGraph, moduleGraph }) {
  if (chunk.name) return chunk.name;
  const isImported = (module) =>
    [...moduleGraph.getIncomingConnections(module)].some(({ dependency }) => {
      const block = dependency?.type === "import()" && moduleGraph.getParentBlock(dependency);
      return block && chunkGraph.getBlockChunkGroup(block)?.chunks.includes(chunk);
    });
  const [first] = chunkGraph
    .getChunkModules(chunk)
    .filter(fileOf)
    .map((module) => ({
      name: nameOfFile(fileOf(module)),
      imported: isImported(module),
      size: module.size(),
    }))
    .sort((a, b) => b.imported - a.imported || b.size - a.size || (a.name < b.name ? -1 : 1));
  return `${first?.imported ? "" : "shared-"}${first?.name ?? "modules"}`;
}

/** Gives ncc's result with its chunks renamed, and its loader changed to match. */
export function withNamedChunks({ code, assets, stats: { compilation } }) {
  const names = {};
  const renamed = { ...assets };
  for (const chunk of [...compilation.chunks].sort((a, b) => a.id - b.id)) {
    const numbered = `${chunk.id}.bundle.js`;
    if (!(numbered in assets)) continue;
    const wanted = nameOfChunk(chunk, compilation);
    let name = wanted;
    for (let count = 2; `${name}.chunk.js` in renamed; count++) name = `${wanted}-${count}`;
    names[chunk.id] = name;
    renamed[`${name}.chunk.js`] = assets[numbered];
    delete renamed[numbered];
  }
  const loader = 'return "" + chunkId + ".bundle.js";';
  if (!code.includes(loader)) throw new Error("ncc's chunk loader has changed; mend scripts/chunk-names.js.");
  return {
    code: code.replace(loader, () => `return ${JSON.stringify(names)}[chunkId] + ".chunk.js";`),
    assets: renamed,
  };
}
