import type { Command } from "./command.js";

export const init: Command = {
  summary: "Write a workflow and a configuration that fit the repository",
  load: async () => (await import("./run-init.js")).runInit,
};
