import type { Command } from "./command.js";

export const serve: Command = {
  summary: "Build, serve on loopback, and rebuild on change",
  flags: { port: { value: "N", help: "The port; 0 for any (default: the first free one from 8000)" } },
  load: async () => (await import("./run-serve.js")).runServe,
};
