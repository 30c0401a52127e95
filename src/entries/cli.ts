import { constants } from "node:os";
import { main } from "../cli/main.js";

// Dying of a signal would skip the exit handler that ends every child.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => undefined);

process.exitCode = await main(process.argv.slice(2), process.cwd(), process.env);
