import { constants } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";

// The runner follows SIGINT with SIGTERM after 7.5 s, and kills 2.5 s later.
const CLEAN_UP_MILLISECONDS = 5000;

const cleanUps = new Set<() => Promise<unknown>>();

/** Runs `cleanUp` if the job is cancelled. Call the result once that is no longer needed. */
export function onCancel(cleanUp: () => Promise<unknown>): () => void {
  cleanUps.add(cleanUp);
  return () => cleanUps.delete(cleanUp);
}

/** Dying of a signal would skip the exit handlers that end every child. */
export function exitOnSignals(): void {
  let cleaning: Promise<unknown> | undefined;
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.on(signal, async () => {
      cleaning ??= Promise.allSettled(Array.from(cleanUps, (cleanUp) => cleanUp()));
      await Promise.race([cleaning, sleep(CLEAN_UP_MILLISECONDS)]);
      process.exit(128 + constants.signals[signal]);
    });
  }
}
