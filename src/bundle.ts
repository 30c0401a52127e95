// What ncc bundles. Everything is behind import(), so a program loads only the chunks that it uses.

/** One entry for each file in entries/. */
export const programs = {
  cli: () => import("./entries/cli.js"),
};

export const library = () => import("./index.js");
