import type { Reply } from "../../../model/protocol.js";
import { EventLoop } from "./event-loop.js";
import { Globals } from "./globals.js";
import { setGuard, takeRefusal } from "./guard.js";
import { Leftovers } from "./leftovers.js";
import { Loading } from "./loading.js";

/** What the sessions of one process share, and what keeps them apart. */
export class Host {
  readonly loop = new EventLoop();
  readonly leftovers = new Leftovers(this.loop);
  // After the loop, so that its listeners count as ours.
  readonly globals = new Globals();
  readonly loading = new Loading(this.globals, this.loop);
  /** An example has done what cannot be undone, so the next request needs another process. */
  isSpent = false;

  constructor(readonly reply: (reply: Reply) => void) {}

  async endScope({ keepGlobals }: { keepGlobals: boolean }): Promise<void> {
    this.loop.endScope();
    if (!(await this.leftovers.end())) this.isSpent = true;
    setGuard(undefined);
    takeRefusal();
    if (!keepGlobals && !this.globals.restore()) this.isSpent = true;
  }
}
