// Runs one session of JavaScript examples. The threads that help it load TypeScript start from here too.
import { readFileSync } from "node:fs";
import { isMainThread, workerData } from "node:worker_threads";
import { hookRequire } from "../../languages/javascript/runtime/hooks.js";
import { Session } from "../../languages/javascript/runtime/session.js";
import { serveTranspiler } from "../../languages/javascript/runtime/transpile.js";
import type { CompiledRequest } from "../../languages/javascript/steps.js";

export { load, resolve } from "../../languages/javascript/runtime/hooks.js";

function runSession(): void {
  const request: CompiledRequest = JSON.parse(readFileSync(0, "utf8"));
  // Replies must keep their place among what child processes print, and outlive an exit or an endless loop.
  Reflect.get(process.stdout, "_handle")?.setBlocking?.(true);
  const write = process.stdout.write.bind(process.stdout);
  const { stringify } = JSON;
  hookRequire();
  void new Session(request, (reply) => write(`${request.marker}${stringify(reply)}\n`)).run();
}

if (isMainThread) runSession();
else if (workerData?.transpiler) serveTranspiler(workerData.transpiler);
