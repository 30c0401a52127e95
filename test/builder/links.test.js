// The links of a builder's HTML are checked, and traced to where they were written.
import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "#src/commands/build.js";
import { lines } from "../support/project.js";
import { builderProject, findings, page } from "./support.js";

const links = (...urls) => urls.map((url) => `<a href="${url}">x</a>`).join("");
const THEME = links("@BASE@imprint/");

const box = () =>
  builderProject(
    {
      log: "docs/index.md:9:8: warning: no image nope.png",
      site: {
        "index.html": page(
          `${THEME}${links("guide/#nope", "gone/", "/absent/", "../above/", "guide/#caf%C3%A9", "guide", "#top", "guide/#café:~:text=x", "mailto:a@example.org", "//example.org/x", "/guide/?a&amp;b", "old/#any")}<img src="nope.png"><img srcset="/logo.svg 1x, /logo.svg 2x">`,
          '<script src="app.js"></script><script src="/extra.js"></script><link rel="stylesheet" href="a.css">',
        ),
        "guide/index.html": page(`<h2 id="café">Café</h2>${THEME}${links("../api.html#Box")}`),
        "api.html": page(links("lid.html")),
        "old/index.html": page("", '<meta http-equiv="refresh" content="0; url=../guide/">'),
        "overrides/nav.html": links("{{ page.url }}"),
        "404.html": page(links("anything")),
        ...Object.fromEntries(["logo.svg", "app.js", "extra.js", "a.css"].map((name) => [name, ""])),
      },
    },
    {
      "docs/index.md": lines(
        "# Box",
        "",
        "[nope](guide.md#nope)",
        "[gone](gone.md)",
        "[absent](/absent/)",
        "[above](../above/)",
        "",
        "",
        "![alt](nope.png)",
      ),
      "docs/02-guide/README.md": "# Guide\n\n[Box](../api.md#Box)\n",
      "box.py": 'def volume():\n    """See `the lid <lid.html>`_."""\n',
    },
  );

const EXPECTED = [
  "box.py:2:22 error: the built site has no page or file at lid.html",
  "docmend.yml:3:11 warning: the built site has no page or file at imprint/",
  'docs/02-guide/README.md:3:16 error: the built page api.html has no anchor "Box"',
  'docs/index.md:3:16 error: the built page guide/index.html has no anchor "nope"',
  "docs/index.md:4:8 error: the built site has no page or file at gone/",
  "docs/index.md:5:10 warning: the built site has no page or file at absent/",
  "docs/index.md:6:9 warning: the link to above/ climbs out of the built site",
  "docs/index.md:9:8 warning: no image nope.png",
];

test("a link that spells out the site's own address is checked too", async () => {
  const site = {
    "index.html": page(
      links("https://example.org/box/", "https://example.org/box/gone/", "https://example.org/lid/"),
    ),
  };
  const config =
    "builder: { command: node .generate.mjs, output: out }\nhtml: { canonical: https://example.org/box/ }\n";
  const [found, ...others] = findings(await builderProject({ site }, { "docmend.yml": config }).check());
  assert.match(found, /warning: the built site has no page or file at gone\/$/);
  assert.deepEqual(others, []);
});

test("each dead link is reported once where it is written, under any base path, and links from the top get that path", async () => {
  const { root, read, check } = box();
  const atTop = findings(await check());
  const publication = { url: "https://octo.github.io/box/dev/", folder: "dev", kind: "dev" };
  const { report } = await build({ root, env: process.env, publication });
  assert.deepEqual(findings(report), EXPECTED);
  assert.deepEqual(atTop, EXPECTED);
  const html = read(".docmend/site/index.html");
  assert.match(html, /href="\/box\/dev\/guide\/\?a&amp;b"/);
  assert.match(html, /srcset="\/box\/dev\/logo\.svg 1x, \/box\/dev\/logo\.svg 2x"/);
  assert.match(html, /src="\/box\/dev\/extra\.js"/);
});
