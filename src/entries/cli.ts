import { constants } from "node:os";
import { setFlagsFromString } from "node:v8";
import { main } from "../cli/main.js";

// A run is over before inlining repays the time that the compiler spends on it; builds take about 5% less.
setFlagsFromString("--no-turbo-inlining");

// Dying of a signal would skip the exit handler that ends every child.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => undefined);

process.exitCode = await main(process.argv.slice(2), process.cwd(), process.env);
