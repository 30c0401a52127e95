// A signal's handler runs only when the event loop turns, which long work on a text keeps it from doing.
// So during such work the signals are left to the system, for as long as nothing needs cleaning up.
import { constants } from "node:os";
import { setImmediate as yieldTurn } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const cleanUps: (() => void)[] = [];
let ownsSignals = false;
let listening = false;
let busyStages = 0;

const exit = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

function update(): void {
  // The system ignores these signals for a container's first process unless it handles them.
  const wanted = ownsSignals && (busyStages === 0 || cleanUps.length > 0 || process.pid === 1);
  if (wanted !== listening) for (const signal of SIGNALS) process[wanted ? "on" : "off"](signal, exit);
  listening = wanted;
}

/** For a program's entry. Dying of a signal would skip what `atExit` was given. */
export function exitOnSignals(): void {
  ownsSignals = true;
  update();
}

function cleanUp(): void {
  for (const step of cleanUps.toReversed()) {
    try {
      step();
    } catch {
      // The other steps must still run.
    }
  }
}

/** Runs `step` if the process exits, latest first. Call the result once that is no longer needed. */
export function atExit(step: () => void): () => void {
  if (cleanUps.push(step) === 1) process.prependListener("exit", cleanUp);
  update();
  return () => {
    if (cleanUps.includes(step)) cleanUps.splice(cleanUps.indexOf(step), 1);
    if (cleanUps.length > 0) return;
    process.off("exit", cleanUp);
    // A signal that has come already is handled first.
    setImmediate(update);
  };
}

/** For work that may be cut off at any point: Ctrl-C ends it at once. */
export async function interruptibly<Result>(work: () => Promise<Result>): Promise<Result> {
  // A signal that waits for its handler would be lost with it. The second turn follows a poll for signals.
  for (let turn = 0; turn < 2; turn++) await yieldTurn();
  busyStages++;
  update();
  try {
    return await work();
  } finally {
    busyStages--;
    update();
  }
}
