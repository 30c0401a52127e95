import type { Command } from "./command.js";

export const deploy: Command = {
  summary: "Build, then publish to the deploy branch",
  load: () => Promise.reject(new Error("deploy is not built yet")),
};
