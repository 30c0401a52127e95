import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { lines, underTest } from "../support/project.js";

const { conformanceCases } = await import(pathToFileURL(join(underTest, "index.js")));

const session = (samples) =>
  samples.flatMap(({ input, output }) => [`? ${input}`, ...(output ? [output] : [])]);

const cases = conformanceCases({
  config: { plugins: [join(import.meta.dirname, "calc/plugin.mjs")] },
  env: process.env,
  block: (samples, options) => lines(`\`\`\`calc ${options}`, ...session(samples), "```"),
  show: (text) => ({ input: `say ${text}`, output: text }),
  define: { input: "kept = 7" },
  recall: { input: "kept + 1", output: "8" },
  readInput: { input: "read", output: "end" },
  raise: "nobody + 1",
  hang: "wait",
  flood: "shout",
  exit: (status) => `quit ${status}`,
});
for (const { name, run } of cases) test(`in a plugin's language, ${name}`, run);
