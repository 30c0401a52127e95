import { createHook } from "node:async_hooks";
import type { EventLoop } from "./event-loop.js";

// Examples may put fake timers in place of these.
const { clearTimeout, clearImmediate } = globalThis;

/** The ways to end a socket, server, child process, watcher or port, the most abrupt first. */
const ENDINGS = ["kill", "destroy", "close"];

type Timer = NodeJS.Timeout & { _destroyed?: boolean };

/** Undocumented, but the only way to the objects; `getActiveResourcesInfo` gives just their kinds. */
const openHandles = (): object[] => Reflect.get(process, "_getActiveHandles")?.call(process) ?? [];

/** Ends the timers and handles that examples leave open, so that they cannot print into or hold up the next. */
export class Leftovers {
  readonly #ours = new Set<object>([process.stdout, process.stderr]);
  /** Timers that a step set, and those that a module set while it loaded. */
  #timers: Timer[] = [];
  #background: Timer[] = [];
  #immediates: NodeJS.Immediate[] = [];

  constructor(private readonly loop: EventLoop) {
    createHook({
      init: (_id, type, _trigger, resource) => {
        if (type === "Timeout") (loop.inStep ? this.#timers : this.#background).push(resource as Timer);
        else if (type === "Immediate" && loop.inStep) this.#immediates.push(resource as NodeJS.Immediate);
      },
    }).enable();
  }

  /** Whether a timer or a request that a step started is still due. */
  get pending(): boolean {
    this.#timers = this.#timers.filter((timer) => !timer._destroyed);
    return this.#timers.some((timer) => timer.hasRef()) || this.#immediates.some((each) => each.hasRef());
  }

  /** False if something still runs, such as a thread. */
  async end(): Promise<boolean> {
    for (const timer of this.#timers.splice(0)) clearTimeout(timer);
    for (const immediate of this.#immediates.splice(0)) clearImmediate(immediate);
    // A module may need its timer, but nobody should wait for it.
    for (const timer of this.#background.splice(0)) timer.unref();
    const handles = this.#handles();
    if (handles.length === 0) return true;
    for (const handle of handles) {
      const method = ENDINGS.map((name) => Reflect.get(handle, name)).find(
        (each) => typeof each === "function",
      );
      try {
        method?.call(handle);
      } catch {
        // It counts as still open below.
      }
    }
    await this.loop.rest(0.25);
    for (const timer of this.#timers.splice(0)) clearTimeout(timer);
    // Closing a thread's port does not end the thread.
    return this.#handles().length === 0 && !handles.some((handle) => handle instanceof MessagePort);
  }

  #handles(): object[] {
    return openHandles().filter((handle) => !this.#ours.has(handle));
  }
}
