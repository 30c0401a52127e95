import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { describeSystemError } from "../../base/errors.js";
import { assetPath } from "../../base/installation.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { EVENTS_PATH, SCRIPT_PATH, STYLE_PATH, type Status } from "./protocol.js";
import { contentTypeOf, findEntry } from "./static-files.js";

const LOOPBACK = "127.0.0.1";
const FIRST_PORT = 8000;
const PORTS_TRIED = 20;

// Any other name means that a foreign page has pointed its own domain at this machine, to read the site.
const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

const OWN_FILES = new Map([
  [SCRIPT_PATH, "serve/live.js"],
  [STYLE_PATH, "serve/live.css"],
]);

const EMPTY_PAGE =
  '<!doctype html>\n<html lang="en"><title>docmend</title><link rel="icon" href="data:,"><body></body></html>';

function send(response: ServerResponse, status: number, name: string, body: string | Uint8Array): void {
  response.writeHead(status, {
    "content-type": contentTypeOf(name),
    "content-length": Buffer.byteLength(body),
  });
  response.end(body);
}

/** Serves one folder on loopback, and tells the pages that are open of each new build. */
export class SiteServer {
  readonly #server = createServer((request, response) => {
    this.#answer(request, response).catch((error) =>
      send(response, 500, "error.txt", `${describeSystemError(error)}\n`),
    );
  });
  readonly #listeners = new Set<ServerResponse>();
  #status: Status = { revision: "" };

  constructor(private readonly folder: string) {}

  /** Resolves to the site's URL. Without a port, it takes the first free one from 8000. */
  async listen(port: number | undefined): Promise<string> {
    for (let tried = port ?? FIRST_PORT; ; tried++) {
      try {
        await once(this.#server.listen(tried, LOOPBACK), "listening");
        return `http://${LOOPBACK}:${(this.#server.address() as AddressInfo).port}/`;
      } catch (error) {
        if (port === undefined && tried < FIRST_PORT + PORTS_TRIED) continue;
        throw new UsageError(
          `cannot listen on port ${tried}: ${describeSystemError(error)}`,
          "Choose another with --port, or pass --port 0 for any free one.",
        );
      }
    }
  }

  announce(status: Status): void {
    this.#status = status;
    for (const listener of this.#listeners) this.#tell(listener);
  }

  #tell(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.#status)}\n\n`);
  }

  async #answer({ method, headers, url = "" }: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader("cache-control", "no-store").setHeader("x-content-type-options", "nosniff");
    if (!OWN_HOST.test(headers.host ?? ""))
      return send(response, 403, "error.txt", `Use ${LOOPBACK} or localhost.\n`);
    if (method !== "GET" && method !== "HEAD")
      return send(response.setHeader("allow", "GET, HEAD"), 405, "error.txt", "The site can only be read.\n");
    const [pathname = ""] = url.split("?", 1);
    if (pathname === EVENTS_PATH) return this.#subscribe(response);
    const own = OWN_FILES.get(pathname);
    if (own) return send(response, 200, own, await readFile(assetPath(own)));

    const entry = findEntry(this.folder, pathname.endsWith("/") ? `${pathname}index.html` : pathname);
    if (entry?.isFolder && !pathname.endsWith("/")) {
      // Relative, since a path that starts with two slashes would name another host.
      const location = `./${pathname.split("/").at(-1)}/${url.slice(pathname.length)}`;
      response.writeHead(302, { location }).end();
    } else if (entry && !entry.isFolder) await this.#sendFile(response, 200, entry.path);
    else await this.#sendFile(response, 404, findEntry(this.folder, "404.html")?.path);
  }

  #subscribe(response: ServerResponse): void {
    response.writeHead(200, { "content-type": "text/event-stream" });
    this.#listeners.add(response.on("close", () => this.#listeners.delete(response)));
    this.#tell(response);
  }

  async #sendFile(response: ServerResponse, status: number, file: string | undefined): Promise<void> {
    const { revision } = this.#status;
    const name = file ?? "empty.html";
    const body = file ? await readFile(file) : Buffer.from(EMPTY_PAGE);
    if (!contentTypeOf(name).startsWith("text/html")) return send(response, status, name, body);
    const script = Buffer.from(`<script src="${SCRIPT_PATH}" data-revision="${revision}"></script>\n`);
    const end = body.includes("</body>") ? body.lastIndexOf("</body>") : body.length;
    send(response, status, name, Buffer.concat([body.subarray(0, end), script, body.subarray(end)]));
  }
}
