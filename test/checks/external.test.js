import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { lines, places } from "../support/project.js";
import { siteOf, targetOf } from "../support/site.js";

async function serve(context, answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    answer(request, response, requests.filter((each) => each === requests.at(-1)).length);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

test("linkcheck is opt-in, asks for each URL once, retries, and skips what is ignored", async (context) => {
  const { url, requests } = await serve(context, ({ url: path, method }, response, count) => {
    const statuses = { "/gone": 404, "/robots": 403, "/moved": 301, "/broken": 500 };
    const flaky = path === "/flaky" && count < 2 ? 503 : undefined;
    const noHead = path === "/no-head" && method === "HEAD" ? 405 : undefined;
    response.writeHead(statuses[path] ?? flaky ?? noHead ?? 200, { location: "/fine" }).end();
  });
  const paths = [
    "ok",
    "ok#part",
    "moved",
    "flaky",
    "no-head",
    "skip/a",
    "private-7",
    "gone",
    "robots",
    "broken",
  ];
  const files = {
    "box.py": `def lid():\n    """See [a](${url}/gone)."""\n`,
    "docs/index.md": lines(...paths.map((path) => `[a](${url}/${path})`), "```@docs", "box.lid", "```"),
  };
  await siteOf(files);
  assert.deepEqual(requests, []);

  const config = `linkcheck: true\nlinkcheck_ignore: ["${url}/skip/*", { match: 'private-\\d' }]\n`;
  const { report } = await siteOf({ ...files, "docmend.yml": config });
  assert.deepEqual(
    places(report()),
    ["box.py:2:12", "docs/index.md:8:1", "docs/index.md:9:1", "docs/index.md:10:1"].map(
      (place) => `${place} linkcheck`,
    ),
  );
  assert.deepEqual(
    report().diagnostics.map(({ severity }) => severity),
    ["error", "error", "warning", "error"],
  );
  const count = (pattern) => requests.filter((each) => pattern.test(each)).length;
  assert.deepEqual([/\/ok/, /GET \/gone/, /GET \/broken/, /skip|private/].map(count), [1, 1, 3, 0]);
});

test("linkcheck keeps to two requests at once for a host", async (context) => {
  let [open, most] = [0, 0];
  const { url, requests } = await serve(context, (_request, response) => {
    most = Math.max(most, ++open);
    setTimeout(() => {
      open--;
      response.end();
    }, 10);
  });
  await siteOf({
    "docmend.yml": "linkcheck: true\n",
    "README.md": lines(...Array.from({ length: 12 }, (_, at) => `<${url}/${at}>`)),
  });
  assert.equal(requests.length, 12);
  assert.ok(most <= 2);
});

test("linkcheck gives up on a server that never answers", async (context) => {
  const { url } = await serve(context, () => {});
  const { report } = await siteOf({
    "docmend.yml": "linkcheck: true\nlinkcheck_timeout: 0.1\n",
    "README.md": `<${url}/slow>\n`,
  });
  assert.deepEqual(places(report()), ["README.md:1:1 linkcheck"]);
  assert.match(report().diagnostics[0].message, /no answer in 0.1 s/);
});

const inventory = (...items) =>
  Buffer.concat([
    Buffer.from("# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# zlib\n"),
    deflateSync(lines(...items)),
  ]);

test("@extref resolves from inventories in files and at URLs", async (context) => {
  const tin = inventory(
    "Tin.open-Tuple{Any, Int64} jl:method 1 api/#Tin.open-x -",
    "Getting-Started std:label -1 guide/#$ Getting Started",
  );
  const { url } = await serve(context, (request, response) =>
    response.writeHead(request.url === "/tin/objects.inv" ? 200 : 404).end(tin),
  );
  const cases = {
    "[`Tin.open`](@extref)": `${url}/tin/api/#Tin.open-x`,
    "[Getting Started](@extref)": `${url}/tin/guide/#Getting-Started`,
    '[a](@extref Tin "Getting Started")': `${url}/tin/guide/#Getting-Started`,
    "[`dict`](@extref py)": "https://example.org/3/types.html#dict",
    "[a](@extref py :std:label:`dict`)": "https://example.org/3/tutorial.html#dict",
  };
  const { nodes, report } = await siteOf({
    "docmend.yml": lines(
      "inventories:",
      `  Tin: ${url}/tin`,
      "  py: { url: https://example.org/3/, inventory: py.inv }",
      `  Down: ${url}/down`,
    ),
    "py.inv": inventory("dict py:class 1 types.html#$ -", "dict std:label -1 tutorial.html#$ Dictionaries"),
    "docs/index.md": lines(...Object.keys(cases), "[`dikt`](@extref py) [`x`](@extref Down)"),
  });
  assert.deepEqual(nodes("index.md", "link").map(targetOf), Object.values(cases));
  assert.deepEqual(places(report()), ["docmend.yml:4:9 reference", "docs/index.md:6:1 reference"]);
  assert.deepEqual(
    report().diagnostics.map(({ severity }) => severity),
    ["warning", "error"],
  );
  assert.equal(report().diagnostics[1].help, 'The closest is "dict".');
});
