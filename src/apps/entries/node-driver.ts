// Runs JavaScript examples. The threads that help it load TypeScript start from here too.
import { isMainThread, workerData } from "node:worker_threads";
import { serve } from "../../languages/javascript/runtime/serve.js";
import { serveTranspiler } from "../../languages/javascript/runtime/transpile.js";

export { initialize, load, resolve } from "../../languages/javascript/runtime/hooks.js";

// The argument is taken away, since a module may read its own from there.
if (isMainThread) void serve(JSON.parse(process.argv.pop() ?? ""));
else if (workerData?.transpiler) serveTranspiler(workerData.transpiler);
