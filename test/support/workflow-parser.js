// GitHub's own parser of workflows and of action.yml.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { repository, temporaryFolder } from "./project.js";

// It imports JSON in a way that only a bundler accepts.
const outfile = join(temporaryFolder(), "parser.cjs");
const contents = `export * from "@actions/workflow-parser"; export * from "@actions/workflow-parser/actions/action-parser";`;
await build({ stdin: { contents, resolveDir: repository }, bundle: true, platform: "node", outfile });

export const { default: parser } = await import(pathToFileURL(outfile));

export async function workflowFaults(content) {
  const { context, value } = parser.parseWorkflow(
    { name: "docs.yml", content },
    new parser.NoOperationTraceWriter(),
  );
  if (value) await parser.convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}
