// Standard input carries the requests, so examples must find it empty.
import childProcess from "node:child_process";
import fs from "node:fs";
import { devNull } from "node:os";
import { Readable } from "node:stream";
import type { CompiledRequest } from "../steps.js";
import { intercept, precede } from "./intercept.js";

// Examples may replace these.
const { readSync } = fs;
const { parse } = JSON;

const NEWLINE = 0x0a;

/** Blocks, so that nothing which an example left behind runs between two requests. */
export function nextRequest(): CompiledRequest | undefined {
  const chunks: Buffer[] = [];
  while (chunks.at(-1)?.at(-1) !== NEWLINE) {
    const chunk = Buffer.allocUnsafe(2 ** 16);
    try {
      const size = readSync(0, chunk);
      if (size === 0) return undefined;
      chunks.push(chunk.subarray(0, size));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return undefined;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
  return parse(Buffer.concat(chunks).toString());
}

function withoutInput(options: unknown): unknown {
  const { stdio } = Object(options);
  const [input, ...rest] = stdio === "inherit" ? [stdio, stdio, stdio] : Array.isArray(stdio) ? stdio : [];
  const inherits = input === "inherit" || input === 0 || Object(input).fd === 0;
  return inherits ? { ...Object(options), stdio: ["ignore", ...rest] } : options;
}

export function hideStandardInput(): void {
  const empty = fs.openSync(devNull, "r");
  let stream: Readable | undefined;
  const get = (): Readable => {
    if (!stream || stream.destroyed)
      stream = Object.assign(Readable.from([], { objectMode: false }), { fd: 0 });
    return stream;
  };
  Object.defineProperty(process, "stdin", { get, configurable: true, enumerable: true });
  precede(fs, ["read", "readSync", "readFile", "readFileSync"], (args) => {
    if (args[0] === 0 || args[0] === "/dev/stdin") args[0] = empty;
  });
  for (const name of ["spawn", "spawnSync", "execSync", "execFileSync", "fork"])
    intercept(childProcess, name, (args, proceed) => {
      args.splice(0, args.length, ...args.map(withoutInput));
      return proceed();
    });
}
