import type { Command } from "./command.js";

export const init: Command = {
  summary: "Write a workflow and a configuration that fit the repository",
  load: () => Promise.reject(new Error("init is not built yet")),
};
