import type { Command } from "./command.js";

export const init: Command = {
  summary: "Write a workflow and a configuration that fit the repository",
  flags: { forks: { help: "Also write the workflow that posts reviews on pull requests from forks" } },
  load: async () => (await import("./run-init.js")).runInit,
};
