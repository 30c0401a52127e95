// The finished document of a temporary project, before any writer.
import { analyze, reportOf } from "#src/commands/analyze.js";
import { walk } from "#src/text/markup/walk.js";
import { project } from "./project.js";

export const REPOSITORY = { url: "https://example.org/o/r", commit: "c0ffee0123", defaultBranch: "main" };

export async function siteAt(root, options = {}) {
  const analysis = await analyze({ root, env: process.env, cache: false, ...options });
  const { site } = analysis;
  const page = (path) => site.pages.find((each) => each.path === path);
  const nodes = (path, ...types) => {
    const found = [];
    walk(page(path).tree, (node) => {
      if (types.includes(node.type)) found.push(node);
    });
    return found;
  };
  return { site, page, nodes, report: () => reportOf(analysis) };
}

export const siteOf = (files, options = { repository: REPOSITORY }) => siteAt(project(files).root, options);

/** `page#anchor`, a file, or a final URL. */
export function targetOf({ url, data }) {
  const { page, anchor, file, suffix = "" } = data?.destination ?? {};
  return page ? page + (anchor ? `#${anchor}` : "") : file ? file + suffix : url;
}
