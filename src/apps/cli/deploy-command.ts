import type { Command } from "./command.js";

export const deploy: Command = {
  summary: "Build, then publish to the deploy branch",
  flags: {
    "dry-run": { help: "Push nothing, and show what would change" },
    ref: {
      value: "NAME",
      help: "The branch or tag that the checkout stands for (default: from the CI or git)",
    },
    remote: { value: "NAME", help: "A remote's name or URL (default: origin)" },
    url: { value: "URL", help: "Where the deploy branch is served (default: deploy.url, else detected)" },
  },
  load: async () => (await import("./run-deploy.js")).runDeploy,
};
