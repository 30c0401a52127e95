// What ncc bundles. Everything is behind import(), so a program loads only the chunks that it uses.

/** One entry for each file in entries/. */
export const programs = {
  action: () => import("./apps/entries/action.js"),
  "parser-thread": () => import("./apps/entries/parser-thread.js"),
  reaper: () => import("./apps/entries/reaper.js"),
  cli: () => import("./apps/entries/cli.js"),
  "node-driver": () => import("./apps/entries/node-driver.js"),
};

export const library = () => import("./index.js");
