import { main } from "../action/main.js";
import { exitOnSignals } from "../action/signals.js";

exitOnSignals();
process.exitCode = await main();
