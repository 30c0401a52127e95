import { STATUS_CODES } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { describeSystemError } from "../../base/errors.js";

const ATTEMPTS = 3;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 30_000;
const LARGEST_BODY = 32 * 2 ** 20;

export interface Answer {
  /** Why the URL is of no use; undefined if it answered well. */
  fault?: string;
  status?: number;
  body: Buffer;
}

interface Attempt extends Answer {
  retryAfterMs?: number;
}

async function bodyOf(response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > LARGEST_BODY) throw new Error(`the answer is larger than ${LARGEST_BODY / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function attempt(url: string, method: string, seconds: number, wantsBody: boolean): Promise<Attempt> {
  const body = Buffer.alloc(0);
  const signal = AbortSignal.timeout(Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1));
  try {
    const response = await fetch(url, {
      method,
      signal,
      headers: { "user-agent": "docmend", accept: "*/*" },
    });
    const { ok, status, headers } = response;
    if (ok && wantsBody) return { status, body: await bodyOf(response) };
    await response.body?.cancel();
    if (ok) return { status, body };
    const fault = `the server answered ${status} ${STATUS_CODES[status] ?? ""}`.trimEnd();
    return { status, body, fault, retryAfterMs: Number(headers.get("retry-after")) * 1000 || undefined };
  } catch (error) {
    const cause = (error as { cause?: { errors?: unknown[] } }).cause;
    return {
      body,
      fault: signal.aborted
        ? `no answer in ${seconds} s`
        : describeSystemError(cause?.errors?.[0] ?? cause ?? error),
    };
  }
}

/** Requests a URL, following redirects, and again after a pause while the failure may pass. */
export async function request(
  url: string,
  { seconds, wantsBody = false }: { seconds: number; wantsBody?: boolean },
): Promise<Answer> {
  // HEAD spares the download, but some servers mishandle it, so only its success counts.
  const head = wantsBody ? undefined : await attempt(url, "HEAD", seconds, false);
  if (head && head.fault === undefined) return head;
  for (let count = 1; ; count++) {
    const answer = await attempt(url, "GET", seconds, wantsBody);
    const { fault, status = 500, retryAfterMs = FIRST_PAUSE_MS * 2 ** (count - 1) } = answer;
    const mayPass = fault !== undefined && (status >= 500 || status === 429 || status === 408);
    if (!mayPass || count === ATTEMPTS || retryAfterMs > LONGEST_PAUSE_MS) return answer;
    await sleep(retryAfterMs);
  }
}
