// Times a reader's first search in Chromium, on a new profile each time: from the key that opens the search
// until results show. Usage: node bench/search.js [PAGES]
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser, serveFolder } from "../test/support/browser.js";
import { docmend, folderWith, ROUNDS, row } from "./measure.js";

const pages = process.argv[2] ?? "1000";
// A rare word, a common one, the start of many, and several.
const QUERIES = ["intervalidatings", "the", "re", "builder parsing options"];
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

/** Runs in the page, so that the time leaves out the round trips of the program that drives the browser. */
function searchInPage(query) {
  return new Promise((done) => {
    const start = performance.now();
    new MutationObserver(() => {
      if (!document.querySelector("[role=option]")) return;
      const files = performance.getEntriesByType("resource").filter(({ name }) => name.includes("search"));
      const bytes = files.reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0);
      requestAnimationFrame(() => done({ seconds: (performance.now() - start) / 1000, bytes }));
    }).observe(document.body, { childList: true, subtree: true });
    for (const key of `/${query}`) dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
}

async function firstSearch(browser, url, query, network) {
  return browser.visit(url, async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    if (network) {
      await session.send("Network.enable");
      await session.send("Network.emulateNetworkConditions", network);
    }
    // On a busy machine, the processor time of the page's process says more than the clock.
    const processTime = async () =>
      (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ProcessTime").value;
    const before = await processTime();
    const result = await page.evaluate(searchInPage, query);
    return { ...result, cpu: (await processTime()) - before };
  });
}

const root = folderWith({ "docmend.yml": "html: { prettyurls: false }\n" });
execFileSync(process.execPath, [join(import.meta.dirname, "corpus.js"), root, pages]);
const [node, ...args] = docmend("build", "--no-doctest", "--no-cache");
execFileSync(node, args, { cwd: root });

const site = join(root, ".docmend/site");
const [browser, server] = await Promise.all([launchBrowser(), serveFolder(site)]);
try {
  for (const [name, url, target, network] of [
    ["loopback", server.url, 1],
    ["file://", pathToFileURL(join(site, "index.html")).href, 1],
    ["slow 4G, uncompressed", server.url, undefined, SLOW_4G],
  ]) {
    const medians = [];
    for (const query of QUERIES) {
      const runs = [];
      for (let round = 0; round < ROUNDS; round++) runs.push(await firstSearch(browser, url, query, network));
      medians.push({ query, ...runs.sort((a, b) => a.seconds - b.seconds)[ROUNDS >> 1] });
    }
    const [{ query, seconds, bytes, cpu }] = medians.sort((a, b) => b.seconds - a.seconds);
    const loaded = bytes > 0 ? `, ${Math.round(bytes / 1000)} kB` : "";
    row(
      `first search, ${pages} pages, ${name}, s`,
      seconds,
      target,
      `slowest: "${query}", ${cpu.toFixed(2)} s of CPU${loaded}`,
    );
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
