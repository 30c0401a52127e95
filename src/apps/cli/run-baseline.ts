import { baseline } from "../../commands/baseline/record.js";
import { plural } from "../../text/text.js";
import type { Run } from "./command.js";

export const runBaseline: Run = async ({ options, terminal }) => {
  const result = await baseline(options);
  const status = await terminal.show(result);
  const dropped = result.dropped > 0 ? `, and dropped ${result.dropped} that had been mended` : "";
  terminal.say(`Recorded ${plural(result.entries, "finding")} in ${result.path}${dropped}.`);
  terminal.say("Commit that file. From then on, only new findings are reported.");
  return status;
};
