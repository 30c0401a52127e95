import { posix } from "node:path";
import type { Generator } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";
import { nodeCommand, pathBetween } from "../logs/commands.js";
import type { NodeSite } from "../node-sites/conventions.js";

const WRAPPER = "docmend.docusaurus.config.js";

/** Docusaurus has no flag for its address, but takes another configuration, which must lie beside the project's. */
const wrapperOf = (
  settings: string,
): string => `// docmend writes this file for one build, and then removes it.
import own from ${JSON.stringify(`./${settings}`)};

export default async function config() {
  const settings = await (typeof own === "function" ? own() : own);
  const { DOCMEND_BASE_URL: address, DOCMEND_BASE_PATH: baseUrl } = process.env;
  if (address) return { ...settings, url: new URL(address).origin, baseUrl };
  return baseUrl && baseUrl !== "/" ? { ...settings, baseUrl } : settings;
}
`;

export function generatorOf(settingsFile: string, site: NodeSite, tool: ToolContext): Generator {
  const { dir, base } = posix.parse(settingsFile);
  const folder = pathBetween(tool.rootPath, dir);
  return {
    title: "Docusaurus",
    ...nodeCommand(
      { program: "docusaurus", site: dir, flags: `--config ${WRAPPER}`, takesFolder: false },
      tool,
    ),
    output: posix.join(folder, "build"),
    needsBuilder: true,
    settingsFile,
    helperFiles: { [posix.join(dir, WRAPPER)]: wrapperOf(base) },
    basePathHelp: `Add \`--config ${WRAPPER}\` to \`docusaurus build\`. docmend then supplies that file, which sets \`baseUrl\`.`,
    readLog: async (log, context) =>
      (await import("./log.js")).readDocusaurusLog(log, { folder: dir, site, settingsFile }, context),
    sourceOf: (built) => site.sourceOf?.(built.replace(/(^|\/)index\.html$|\.html$/, "")),
  };
}
