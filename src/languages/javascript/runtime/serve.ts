import { syncBuiltinESMExports } from "node:module";
import type { DriverSettings } from "../steps.js";
import { watchCircumstances } from "./circumstances.js";
import { installGuard } from "./guard.js";
import { hookRequire } from "./hooks.js";
import { Host } from "./host.js";
import { hideStandardInput, nextRequest } from "./requests.js";
import { Session } from "./session.js";
import { cache } from "./transpile.js";

/** Answers requests until standard input ends. */
export async function serve(settings: DriverSettings): Promise<never> {
  // Replies must keep their place among what child processes print, and outlive an exit or an endless loop.
  Reflect.get(process.stdout, "_handle")?.setBlocking?.(true);
  const write = process.stdout.write.bind(process.stdout);
  const { exit, stderr } = process;
  const { stringify } = JSON;
  cache.open(settings.transpiled);
  hookRequire();
  installGuard();
  watchCircumstances(settings);
  hideStandardInput();
  syncBuiltinESMExports();

  let marker = "";
  const host = new Host((reply) => write(`${marker}${stringify(reply)}\n`));
  try {
    for (let request = nextRequest(); request; request = nextRequest()) {
      marker = request.marker;
      await new Session(request, host).run();
      host.reply({ event: "end", status: 0, last: host.isSpent });
    }
  } catch (error) {
    // The host would take it for an example's.
    stderr.write(`${(error as Error).stack}\n`);
    return exit(1);
  }
  return exit(0);
}
