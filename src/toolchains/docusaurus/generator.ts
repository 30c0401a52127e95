import { posix } from "node:path";
import type { Generator } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";
import { nodeCommand, pathBetween, textAt } from "../logs/commands.js";
import type { NodeSite } from "../node-sites/conventions.js";

const WRAPPER = "docmend.docusaurus.config.js";

/** Docusaurus has no flag for its address, but takes another configuration, which must lie beside the project's. */
function wrapperOf(settings: string, isCommonJs: boolean): string {
  const path = JSON.stringify(`./${settings}`);
  return `// docmend writes this file for one build, and then removes it.
${isCommonJs ? `const own = require(${path});\n\nmodule.exports =` : `import own from ${path};\n\nexport default`} async () => {
  const settings = await (typeof own === "function" ? own() : own);
  const { DOCMEND_BASE_URL: address, DOCMEND_BASE_PATH: baseUrl } = process.env;
  if (address) return { ...settings, url: new URL(address).origin, baseUrl };
  return baseUrl && baseUrl !== "/" ? { ...settings, baseUrl } : settings;
};
`;
}

export function generatorOf(settingsFile: string, site: NodeSite, tool: ToolContext): Generator {
  const { dir, base } = posix.parse(settingsFile);
  const folder = pathBetween(tool.rootPath, dir);
  // Docusaurus 2 reads no other kind.
  const isCommonJs = base.endsWith(".js") && !/^(import|export) /m.test(textAt(settingsFile, tool) ?? "");
  return {
    title: "Docusaurus",
    ...nodeCommand(
      { program: "docusaurus", site: dir, flags: `--config ${WRAPPER}`, takesFolder: false },
      tool,
    ),
    output: posix.join(folder, "build"),
    needsBuilder: true,
    settingsFile,
    helperFiles: { [posix.join(dir, WRAPPER)]: wrapperOf(base, isCommonJs) },
    basePathHelp: `Add \`--config ${WRAPPER}\` to \`docusaurus build\`. docmend then supplies that file, which sets \`baseUrl\`.`,
    readLog: async (log, context) =>
      (await import("./log.js")).readDocusaurusLog(log, { folder: dir, site, settingsFile }, context),
    sourceOf: (built) => site.sourceOf?.(built.replace(/(^|\/)index\.html$|\.html$/, "")),
  };
}
