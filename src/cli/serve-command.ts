import type { Command } from "./command.js";

export const serve: Command = {
  summary: "Build, serve on loopback, and rebuild on change",
  load: () => Promise.reject(new Error("serve is not built yet")),
};
