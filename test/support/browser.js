// A real Chromium, and a static server on loopback that behaves like GitHub Pages.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

function findChromium() {
  const finder = process.platform === "win32" ? "where" : "which";
  for (const name of ["chromium", "chromium-browser", "google-chrome"]) {
    const { status, stdout } = spawnSync(finder, [name], { encoding: "utf8" });
    if (status === 0) return stdout.split(/\r?\n/)[0];
  }
  return undefined;
}

const executablePath = findChromium();

/** `test("…", needsBrowser, …)` reports the test as skipped, by name, where there is no Chromium. */
export const needsBrowser = executablePath ? {} : { skip: "chromium is not installed" };

export const DESKTOP = { viewport: { width: 1400, height: 900 } };
export const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true };

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** Serves `folder` under `base`. Resolves to its `url`, with a final slash, and `close`. */
export async function serveFolder(folder, { base = "/" } = {}) {
  const stat = (path) => statSync(path, { throwIfNoEntry: false });
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url, "http://127.0.0.1");
    const send = (status, file) =>
      response
        .writeHead(status, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
        .end(stat(file) ? readFileSync(file) : "Not found");
    const path = join(folder, decodeURIComponent(pathname.slice(base.length)));
    const inside = pathname.startsWith(base) && path.startsWith(folder);
    const isFolder = inside && stat(path)?.isDirectory();
    const file = isFolder ? join(path, "index.html") : path;
    if (isFolder && !pathname.endsWith("/"))
      response.writeHead(301, { location: `${pathname}/${search}` }).end();
    else if (inside && stat(file)) send(200, file);
    // Browsers ask for this by themselves.
    else if (pathname === "/favicon.ico") response.writeHead(204).end();
    else send(404, join(folder, "404.html"));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close: () => new Promise((closed) => server.close(closed).closeAllConnections()),
  };
}

/** Starts Chromium. Resolves to `visit` and `close`; one browser serves a whole test file. */
export async function launchBrowser() {
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({ executablePath });

  /**
   * Opens `url` in a new profile, awaits `use(page)`, and returns its result. It fails on any console error, and
   * on any request to another host, which is aborted before it leaves the browser.
   * `allow` is a pattern of such problems to overlook. `standIns` maps a URL on another host to the script that
   * answers for it. Other options are those of Playwright's `newContext`.
   */
  async function visit(url, use, { allow, standIns = {}, ...options } = {}) {
    const context = await browser.newContext({ ...DESKTOP, ...options });
    const problems = [];
    const { host } = new URL(url);
    await context.route(
      (target) => /^(http|ws)/.test(target.protocol) && target.host !== host,
      (route) => {
        const target = route.request().url();
        if (Object.hasOwn(standIns, target))
          return route.fulfill({ body: standIns[target], contentType: "text/javascript" });
        problems.push(`request to another host: ${target}`);
        return route.abort();
      },
    );
    context.on("weberror", (failure) => problems.push(`uncaught: ${failure.error().message}`));
    context.on("console", (message) => {
      if (message.type() === "error") problems.push(`console: ${message.text()} (${message.location().url})`);
    });
    try {
      const page = await context.newPage();
      await page.goto(url);
      const result = await use(page);
      assert.deepEqual(
        problems.filter((problem) => !allow?.test(problem)),
        [],
      );
      return result;
    } finally {
      await context.close();
    }
  }

  return { visit, close: () => browser.close() };
}

/** What axe-core finds wrong with the page as it is now, one line for each element. */
export async function violationsOf(page) {
  const { default: axe } = await import("axe-core");
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  // Preloading fetches the stylesheets, which a page from file:// may not do.
  const { violations } = await page.evaluate(() =>
    window.axe.run({ preload: false, resultTypes: ["violations"] }),
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  );
}
