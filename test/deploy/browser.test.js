import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { build } from "#src/commands/build.js";
import { readBuiltSite } from "#src/deploy/built-site.js";
import { launchBrowser, needsBrowser } from "../support/browser.js";
import { project } from "../support/project.js";
import { DOCS, deployBranch, serveBranch, URL_OF_BRANCH } from "./support.js";

// Looking for a page that a version lacks is a 404, which Chromium logs.
const allow = /status of 404/;

/** A branch with real builds: `old.md` is only in v1.0.1, and v1.0.0 has been retired. */
async function publishedSite() {
  const branch = deployBranch();
  const builds = [
    ["v1.0.1", "v1.0.1", "release", { "docs/old.md": "# Old\n", "docs/data.txt": "numbers" }],
    ["v2.0.0", "v2.0.0", "release", {}],
    ["v3.0.0-rc.1", "v3.0.0-rc.1", "release", { "docmend.yml": "html: { prettyurls: false }\n" }],
    ["main", "dev", "dev", {}],
    [7, "previews/PR7", "preview", {}],
  ];
  for (const [what, folder, kind, more] of builds) {
    const publication = { url: `${URL_OF_BRANCH}${folder}/`, folder, kind };
    const { out } = await build({ root: project({ ...DOCS, ...more }).root, publication });
    await branch.publish(what, { pages: {}, files: Object.fromEntries(readBuiltSite(out)) });
  }
  return branch;
}

describe("the published site in a browser", needsBrowser, () => {
  let server;
  let browser;
  before(async () => {
    server = await serveBranch(await publishedSite());
    browser = await launchBrowser();
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  const visit = (address, use, options) => browser.visit(server.url + address, use, { allow, ...options });
  const arrival = (page, address) => page.waitForURL((url) => url.href === server.url + address);
  const selector = (page) => page.getByRole("combobox", { name: "Version" });

  test("the selector lists every version, and stays on the page where that exists", () =>
    visit("stable/guide/?q=1#lids", async (page) => {
      assert.equal(await selector(page).inputValue(), "stable");
      const labels = await selector(page).locator("option").allTextContents();
      assert.deepEqual(labels, ["stable (v2.0.0)", "dev", "v3.0.0-rc.1", "v2.0.0", "v1.0.1"]);
      await selector(page).selectOption("v3.0.0-rc.1");
      await arrival(page, "v3.0.0-rc.1/guide.html?q=1#lids");
      await selector(page).selectOption("v1.0.1");
      await arrival(page, "v1.0.1/guide/?q=1#lids");
      await page.goto(`${server.url}v1.0.1/old/`);
      await selector(page).selectOption("dev");
      await arrival(page, "dev/");
    }));

  test("old, unreleased and preview versions each have their own banner, and the latest release has none", () =>
    visit("stable/", async (page) => {
      const banners = {};
      for (const folder of ["stable", "v2.0.0", "v3.0.0-rc.1", "dev", "previews/PR7", "v1.0.1"]) {
        await page.goto(`${server.url}${folder}/guide${folder.includes("rc") ? ".html" : "/"}`);
        assert.equal(await selector(page).inputValue(), folder);
        banners[folder] = await page
          .locator("#docmend-banner > p")
          .evaluateAll((all) => all.map((p) => p.classList[1]).join());
      }
      assert.deepEqual(banners, {
        stable: "",
        "v2.0.0": "",
        "v3.0.0-rc.1": "docmend-banner-dev",
        dev: "docmend-banner-dev",
        "previews/PR7": "docmend-banner-preview",
        "v1.0.1": "docmend-banner-old",
      });
      await page.getByRole("link", { name: "Go to the latest release, v2.0.0." }).click();
      await arrival(page, "stable/guide/");
    }));

  test("redirects keep path, query and fragment", () =>
    visit("dev/", async (page) => {
      const moves = {
        "?a=1#b": "stable/?a=1#b",
        "v1/guide/?a=1#lids": "v1.0.1/guide/?a=1#lids",
        "v2.0/": "v2.0.0/",
        "v1.0.0/old/?a=1#b": "v1.0.1/old/?a=1#b",
        "v1/missing/#b": "v1.0.1/missing/#b",
        "guide/#lids": "stable/guide/#lids",
      };
      for (const [from, to] of Object.entries(moves)) {
        await page.evaluate((url) => location.assign(url), server.url + from);
        await arrival(page, to);
      }
    }));

  test("redirects work without JavaScript", () =>
    visit("v1/guide/", (page) => arrival(page, "v1.0.1/guide/"), { javaScriptEnabled: false }));

  test("the 404 page offers the page in stable, and never leaves the site", () =>
    visit("previews/PR1/guide/", async (page) => {
      await page.getByRole("link", { name: "This page in stable" }).click();
      await arrival(page, "stable/guide/");
      await page.goto(`${server.url}dev//example.org/`);
      assert.equal(
        await page.getByRole("link", { name: "Start of dev" }).getAttribute("href"),
        `${server.url}dev/`,
      );
    }));
});
