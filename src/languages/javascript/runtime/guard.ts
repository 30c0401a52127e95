// Keeps an example that nobody asked to run from doing harm by accident. It is no sandbox.
import childProcess from "node:child_process";
import dgram from "node:dgram";
import dns from "node:dns";
import net from "node:net";
import workerThreads from "node:worker_threads";
import { guardFiles, isInside } from "./guard-files.js";
import { intercept, precede } from "./intercept.js";

const CONNECTS = "opens a network connection";
const STARTS = "starts a program";
const TEMPORARY = ["TMPDIR", "TMP", "TEMP"];

/** While it is on, the folder in which code may write. */
let scratch: string | undefined;
let refused: string | undefined;
let temporaryBefore: Record<string, string | undefined> = {};

/** Thrown into the example. `reason` completes "It is unchecked because it …". */
export class Refusal extends Error {
  constructor(readonly reason: string) {
    super(`docmend stopped this example because it ${reason}`);
  }
}

function refuse(reason: string): void {
  if (scratch === undefined) return;
  refused ??= reason;
  throw new Refusal(reason);
}

/** Turns the guard on with a folder, and off without. */
export function setGuard(folder: string | undefined): void {
  if (folder === scratch) return;
  if (scratch === undefined)
    temporaryBefore = Object.fromEntries(TEMPORARY.map((name) => [name, process.env[name]]));
  scratch = folder;
  for (const name of TEMPORARY) {
    const value = folder ?? temporaryBefore[name];
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}

/** The first act that was refused since the last call, even if the example caught the error. */
export function takeRefusal(): string | undefined {
  const reason = refused;
  refused = undefined;
  return reason;
}

/** For the driver's own work in the middle of a step. */
export function unguarded<Result>(action: () => Result): Result {
  const folder = scratch;
  scratch = undefined;
  try {
    return action();
  } finally {
    scratch = folder;
  }
}

function guardNetwork(): void {
  const lookups = (holder: object): string[] =>
    Object.getOwnPropertyNames(holder).filter((name) => /^(lookup|resolve|reverse)/.test(name));
  precede(net.Socket.prototype, ["connect"], () => refuse(CONNECTS));
  precede(net.Server.prototype, ["listen"], () => refuse("starts a server"));
  precede(dgram.Socket.prototype, ["bind", "connect", "send"], () => refuse(CONNECTS));
  for (const holder of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype])
    precede(holder, lookups(holder), () => refuse(CONNECTS));
  // Sockets would refuse it too, but only after the HTTP client has loaded, and perhaps after the step.
  intercept(globalThis, "fetch", ([resource], proceed) => {
    if (scratch === undefined || /^(data|blob):/i.test(String(Object(resource).url ?? resource)))
      return proceed();
    refused ??= CONNECTS;
    return Promise.reject(new Refusal(CONNECTS));
  });
}

function guardPrograms(): void {
  precede(childProcess.ChildProcess.prototype, ["spawn"], () => refuse(STARTS));
  precede(childProcess, ["spawnSync", "execSync", "execFileSync"], () => refuse(STARTS));
  precede(process, ["execve"], () => refuse(STARTS));
  precede(process, ["kill"], ([, signal]) => signal === 0 || refuse("sends a signal to a process"));
  // A thread has modules of its own, which nothing guards.
  workerThreads.Worker = new Proxy(workerThreads.Worker, {
    construct(target, args, newTarget) {
      refuse("starts a thread");
      return Reflect.construct(target, args, newTarget);
    },
  });
}

export function installGuard(): void {
  guardNetwork();
  guardPrograms();
  guardFiles((path) => {
    if (scratch !== undefined && !isInside(scratch, path))
      refuse("writes a file outside the temporary folder");
  });
}
