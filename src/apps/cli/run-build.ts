import { relative, resolve } from "node:path";
import { build } from "../../commands/build.js";
import { isInside } from "../../text/source-store.js";
import { plural } from "../../text/text.js";
import type { Run } from "./command.js";
import { textFlag } from "./command.js";

export const runBuild: Run = async ({ options, flags, cwd, terminal }) => {
  const out = textFlag(flags, "out");
  const result = await build({ ...options, out: out === undefined ? undefined : resolve(cwd, out) });
  const status = await terminal.show(result);
  const folder = isInside(cwd, result.out) ? relative(cwd, result.out) || "." : result.out;
  if (result.site.notBuilt === undefined)
    terminal.say(`Wrote ${plural(result.site.pages.length, "page")} to ${folder}`);
  return status;
};
