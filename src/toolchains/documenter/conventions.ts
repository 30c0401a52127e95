import type { Conventions, ToolContext } from "../../model/toolchain.js";
import { loadMakeJl } from "./make-jl/index.js";

export async function readConventions(path: string, context: ToolContext): Promise<Conventions> {
  const script = await context.sources.read(path);
  if (!script) return { config: { values: { dialect: "documenter" } } };
  const { values, locate, warnings } = await loadMakeJl(script, context.sources);
  for (const { key, ...warning } of warnings)
    if (!context.isConfigured(key.split("."))) context.report(warning);
  return { config: { values, locate } };
}
