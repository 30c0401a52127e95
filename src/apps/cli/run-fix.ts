import { fix } from "../../commands/fix.js";
import { plural } from "../../text/text.js";
import type { Run } from "./command.js";
import { operandFiles } from "./command.js";

export const runFix: Run = async (invocation) => {
  const { options, flags, terminal } = invocation;
  const diff = flags.diff === true;
  const result = await fix({
    ...options,
    files: operandFiles(invocation),
    diff,
    acceptErrors: flags["accept-errors"] === true,
  });
  if (diff) {
    terminal.writePatch(result.patch ?? "");
    if (terminal.format === "text")
      terminal.write(
        `The patch fixes ${plural(result.fixed.length, "finding")}. With it applied:\n`,
        process.stderr,
      );
    return terminal.show(result, process.stderr);
  }
  for (const { file, line } of result.fixed) terminal.say(`fixed ${file}:${line}`);
  const files = new Set(result.fixed.map(({ file }) => file));
  terminal.say(
    files.size > 0
      ? `Fixed ${plural(result.fixed.length, "finding")} in ${plural(files.size, "file")}.`
      : "Nothing was changed.",
  );
  return terminal.show(result);
};
