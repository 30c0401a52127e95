import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { launchBrowser, needsBrowser } from "../support/browser.js";
import { lines, project, underTest } from "../support/project.js";

const LONGEST_WAIT_MILLISECONDS = 60_000;

async function until(isDone, what) {
  const deadline = Date.now() + LONGEST_WAIT_MILLISECONDS;
  while (!(await isDone())) {
    assert.ok(Date.now() < deadline, `gave up waiting for ${what()}`);
    await delay(40);
  }
}

/** Starts `docmend serve` on a free port for the length of a test. */
async function served(t, files) {
  const made = project(files);
  const child = spawn(process.execPath, [join(underTest, "cli.js"), "serve", "--port", "0"], {
    cwd: made.root,
  });
  const closed = once(child, "close");
  t.after(() => child.kill() && closed);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk) => {
      output += chunk;
    });
  }
  const prints = (pattern) =>
    until(
      () => pattern.test(output),
      () => `${pattern} in:\n${output}`,
    );
  await prints(/Serving .*\n/);
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(output);

  /** Sends the path as it is written, which `fetch` would tidy. */
  const get = async (path, options) => {
    const [response] = await once(
      request({ host: "127.0.0.1", port, path, agent: false, ...options }).end(),
      "response",
    );
    return {
      status: response.statusCode,
      headers: response.headers,
      body: Buffer.concat(await response.toArray()).toString(),
    };
  };
  const shows = (path, text) =>
    until(
      async () => (await get(path)).body.includes(text),
      () => `${text} at ${path}:\n${output}`,
    );
  return { ...made, url, port, get, shows, prints, builds: () => output.match(/^Built /gm).length };
}

test("it serves the site as a static host would, and nothing else", async (t) => {
  const { root, get, port, docmend } = await served(t, {
    "docs/index.md": "# Home\n",
    "docs/é b.md": "# Accents\n",
    "private.txt": "not in the site",
  });
  assert.match((await get("/%C3%A9%20b/?q=1")).body, /Accents/);
  assert.equal((await get("/%C3%A9%20b?q=1")).headers.location, "./%C3%A9%20b/?q=1");
  assert.equal((await get("/assets/docmend.css")).headers["content-type"], "text/css; charset=utf-8");
  const missing = await get("/no/such/page/");
  assert.equal(missing.status, 404);
  assert.match(missing.body, /href="\/assets\/docmend.css".*Page not found/s);

  symlinkSync(root, join(root, ".docmend/serve/link"), "junction");
  const outside = [
    "/../../private.txt",
    "/%2e%2e/%2e%2e/private.txt",
    "/..%2f..%2fprivate.txt",
    "/a%5c..%5c..%5c..%5cprivate.txt",
  ];
  for (const path of [...outside, "/link/private.txt", "/.docmend-output.json", "/%", "/%00", "/assets/"])
    assert.equal((await get(path)).status, 404, path);

  assert.equal((await get("/", { headers: { host: `localhost:${port}` } })).status, 200);
  for (const host of ["docs.example", "localhost.example"])
    assert.equal((await get("/", { headers: { host } })).status, 403);
  assert.equal((await get("/", { method: "POST" })).status, 405);

  const second = await docmend("serve", "--port", port);
  assert.equal(second.status, 2);
  assert.match(second.stderr, new RegExp(`cannot listen on port ${port}: .*\nhelp: .*--port`));
});

test("bad usage ends it at once", async () => {
  const { docmend } = project();
  const [port, root] = [
    await docmend("serve", "--port", "70000"),
    await docmend("serve", "--root", "nowhere"),
  ];
  assert.deepEqual([port.status, root.status], [2, 2]);
  assert.match(port.stderr, /--port must be a whole number from 0 to 65535, but is "70000"/);
  assert.match(root.stderr, /nowhere is not a folder/);
});

test("it outlives a broken configuration, and follows new, replaced and removed files", async (t) => {
  const { root, write, get, shows, prints } = await served(t, {
    "docmend.yml": "sitenam: Tin\n",
    "docs/index.md": "# Home\n",
  });
  await prints(/docmend.yml:1:1/);
  write({ "docmend.yml": "sitename: Tin\nformat: [markdown]\n" });
  await shows("/", "Home · Tin");

  write({ "docs/new/page.md": "# First\n" });
  await shows("/new/page/", "First");
  // As an editor saves.
  write({ "docs/new/.page.md.tmp": "# Second\n" });
  renameSync(join(root, "docs/new/.page.md.tmp"), join(root, "docs/new/page.md"));
  await shows("/new/page/", "Second");
  rmSync(join(root, "docs/new"), { recursive: true });
  await shows("/new/page/", "Page not found");

  write({ "docmend.yml": "pages: 3\n" });
  await prints(/docmend.yml:1:8/);
  assert.equal((await get("/")).status, 200);
});

test("examples that write files do not keep it building", async (t) => {
  const { builds, write, shows, read } = await served(t, {
    "docs/index.md": lines(
      "```js",
      'const { appendFileSync } = require("node:fs");',
      'appendFileSync("log.txt", "ran\\n") // => undefined',
      "```",
    ),
  });
  await until(
    () => builds() === 2,
    () => "the second build",
  );
  await delay(1500);
  assert.equal(read("log.txt"), "ran\nran\n");
  write({ "docs/index.md": "# Still watching\n" });
  await shows("/", "Still watching");
});

test(
  "the browser reloads, and shows findings over the page until they are mended",
  needsBrowser,
  async (t) => {
    const { url, write } = await served(t, { "docs/index.md": "# Home\n" });
    const browser = await launchBrowser();
    t.after(browser.close);
    await browser.visit(url, async (page) => {
      const panel = page.locator("#docmend-problems details[open]");
      write({ "docs/index.md": "# Changed\n\n[`<b>`](gone.md)\n" });
      await panel.getByText("1 error").waitFor();
      assert.equal(await page.locator("h1").textContent(), "Changed");
      assert.match(await panel.textContent(), /docs\/index.md:3:\d+: error\[link\].*\[`<b>`\]\(gone.md\)/s);

      write({ "docmend.yml": "sitenam: Tin\n" });
      await panel.getByText("The site could not be built").waitFor();
      assert.match(await panel.textContent(), /docmend.yml:1:1.*sitename/s);

      write({ "docmend.yml": "sitename: Tin\n", "docs/index.md": "# Mended\n" });
      await page.getByRole("heading", { name: "Mended" }).waitFor();
      assert.equal(await page.locator("#docmend-problems").count(), 0);
    });
  },
);
