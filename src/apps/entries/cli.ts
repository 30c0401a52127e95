import { setFlagsFromString } from "node:v8";
import { exitOnSignals } from "../../base/interrupts.js";
import { main } from "../cli/main.js";

// A run is over before inlining repays the time that the compiler spends on it; builds take about 5% less.
setFlagsFromString("--no-turbo-inlining");
// Most trees live until the end, so each step by which the young heap grows copies them once more.
// Later versions allow a far larger young heap, and there one big step costs more than it saves.
if (process.versions.node.startsWith("20.")) setFlagsFromString("--semi-space-growth-factor=16");

exitOnSignals();
// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => undefined);

process.exitCode = await main(process.argv.slice(2), process.cwd(), process.env);
