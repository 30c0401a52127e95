import { allowTuning } from "../../base/engine.js";
import { main } from "../action/main.js";
import { exitOnSignals } from "../action/signals.js";

allowTuning();
exitOnSignals();
process.exitCode = await main();
