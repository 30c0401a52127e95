import { allowTuning } from "../../base/engine.js";
import { exitOnSignals } from "../../base/interrupts.js";
import { main } from "../cli/main.js";

allowTuning();
exitOnSignals();
// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => undefined);

process.exitCode = await main(process.argv.slice(2), process.cwd(), process.env);
