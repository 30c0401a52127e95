// What a reader does, in Chromium: at both widths, below a path on a server and from file://.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  DESKTOP,
  launchBrowser,
  needsBrowser,
  PHONE,
  serveFolder,
  violationsOf,
} from "../support/browser.js";
import { largeProject, showcase } from "./showcase.js";
import { builtSite } from "./site-files.js";

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const title = (page) => page.locator("h1").textContent();
const WHITE = "rgb(255, 255, 255)";

async function follow(page, name, heading = name) {
  const menu = page.getByRole("button", { name: "Menu" });
  if (await menu.isVisible()) await menu.click();
  await page.getByRole("navigation", { name: "Site" }).getByRole("link", { name }).click();
  await page.getByRole("heading", { level: 1, name: heading }).waitFor();
  await page.waitForLoadState();
}

/** The titles of the results, best first. */
async function search(page, query) {
  if (!(await page.getByRole("dialog").isVisible()))
    await page.getByRole("button", { name: "Search" }).click();
  const status = page.locator("dialog [role=status]");
  await page.getByRole("combobox").fill("");
  await page.waitForFunction(() => document.querySelector("dialog [role=status]").textContent === "");
  await page.getByRole("combobox").fill(query);
  await status.getByText(/result/).waitFor();
  return page.locator("[role=option] > :first-child").allTextContents();
}

async function copied(page, block) {
  await block.getByRole("button", { name: "Copy code" }).click();
  await block.getByText("Copied").waitFor();
  return (await page.evaluate(() => navigator.clipboard.readText())).replaceAll("\r\n", "\n");
}

describe("in a browser", needsBrowser, () => {
  let browser;
  let server;
  const tops = {};
  before(async () => {
    browser = await launchBrowser();
    server = await serveFolder((await builtSite(showcase())).folder, { base: "/crates/dev/" });
    tops.server = server.url;
    tops.file = `${pathToFileURL((await builtSite(showcase("{ prettyurls: false }"))).folder)}/index.html`;
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  for (const from of ["server", "file"]) {
    for (const [width, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
      test(`a reader navigates, copies, switches theme and searches: ${width}, ${from}`, () => {
        const options = { ...device, permissions: ["clipboard-read", "clipboard-write"] };
        const read = async (page) => {
          await follow(page, "Getting started");
          const session = page.locator(".code:has(.language-pycon)");
          assert.equal(await copied(page, session), 'for size in (1, 2):\n    print(size)\nlen("lid")');
          assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

          assert.equal(await background(page), WHITE);
          await page.getByRole("button", { name: "Dark theme" }).click();
          await page.getByRole("link", { name: "Next: Volumes" }).click();
          await page.locator(".katex-display").waitFor();
          await page.waitForLoadState();
          assert.notEqual(await background(page), WHITE);

          assert.equal(await page.locator("script[src*=search]").count(), 0);
          assert.deepEqual(await search(page, "zeppelin"), ["Unpacking"]);
          assert.match(
            await page.getByRole("option").textContent(),
            /… .* Beware of the zeppelin in the attic/,
          );
          assert.deepEqual(await violationsOf(page), []);
          await page.getByRole("option").click();
          await page.waitForURL(/guide\/start(\/|\.html)#unpacking$/);
        };
        return browser.visit(tops[from], read, options);
      });
    }
  }

  test("from file://, the theme reaches the next page even if the browser loses its storage", () =>
    browser.visit(tops.file, async (page) => {
      await page.getByRole("button", { name: "Dark theme" }).click();
      await page.evaluate(() => localStorage.clear());
      await follow(page, "Getting started");
      assert.notEqual(await background(page), WHITE);
    }));

  const everyPage = ["", "guide/start/", "guide/maths/", "api/", "404.html"];
  for (const [colorScheme, device, addresses] of [
    ["light", DESKTOP, everyPage],
    ["dark", PHONE, everyPage],
    ["dark", DESKTOP, ["guide/start/"]],
    ["light", PHONE, ["guide/start/"]],
  ]) {
    test(`axe finds no violation: ${colorScheme}, ${device.viewport.width} wide`, () => {
      const check = async (page) => {
        for (const address of addresses) {
          await page.goto(server.url + address);
          assert.deepEqual(await violationsOf(page), [], address);
        }
        assert.equal((await background(page)) === WHITE, colorScheme === "light");
        if (device === PHONE) await page.getByRole("button", { name: "Menu" }).click();
        else await search(page, "pack");
        assert.deepEqual(await violationsOf(page), []);
      };
      return browser.visit(server.url, check, { ...device, colorScheme });
    });
  }

  test("search ranks an exact API name first, and finds parts, forms, accents and hidden pages", () =>
    browser.visit(server.url, async (page) => {
      const best = {
        pack: "crates.pack",
        "crates.pack_all()": "crates.pack_all",
        Crate: "crates.Crate",
        "crate.LID": "crates.Crate.lid",
        "getting started": "Getting started",
        fragi: "Fragile things",
        zeppelins: "Unpacking",
        "creme brulee": "Crème brûlée",
        木箱: "Crème brûlée",
        mongoose: "Stowaways",
        "attic mongoose": undefined,
        "__proto__ <b>(": undefined,
      };
      for (const [query, expected] of Object.entries(best))
        assert.equal((await search(page, query))[0], expected, query);
    }));

  test("the keyboard alone searches, however quickly it types", () =>
    browser.visit(server.url, async (page) => {
      await page.keyboard.type("/pack");
      await page.getByRole("option", { name: /^crates.pack /, selected: true }).waitFor();
      assert.equal(await page.getByRole("combobox").inputValue(), "pack");
      await page.keyboard.press("Escape");
      assert.equal(await page.getByRole("dialog").isVisible(), false);
      await page.keyboard.press("Control+k");
      await page.getByRole("dialog").waitFor();
      await page.keyboard.press("ArrowDown");
      const second = await page.getByRole("option").nth(1).getAttribute("href");
      await page.keyboard.press("Enter");
      await page.waitForURL(second);
    }));

  test("the outline follows scrolling, and on a phone opens from its bar", () =>
    browser.visit(`${server.url}guide/start/`, async (page) => {
      await page.evaluate(() => document.getElementById("fragile-things").scrollIntoView());
      await page.locator(".outline [aria-current]", { hasText: "Fragile things" }).waitFor();
      await page.setViewportSize(PHONE.viewport);
      await page.getByRole("button", { name: "On this page" }).click();
      await page.locator(".outline").getByRole("link", { name: "Packing", exact: true }).click();
      await page.getByRole("button", { name: /On this page ?Packing/ }).waitFor();
      assert.equal(await page.locator("#docmend-outline").isVisible(), false);
      const [bar, heading] = [
        await page.locator(".outline").boundingBox(),
        await page.locator("#packing").boundingBox(),
      ];
      assert.ok(heading.y >= bar.y + bar.height);
    }));

  test("a collapsed docstring opens by its arrow, or by a link to it", () =>
    browser.visit(`${server.url}secret/`, async (page) => {
      const text = page.getByText("Behind the straw");
      assert.equal(await text.isVisible(), false);
      assert.deepEqual(await violationsOf(page), []);
      await page.getByLabel("Documentation of crates.hide").click();
      await text.waitFor();
      await page.getByLabel("Documentation of crates.hide").click();
      await page.getByRole("link", { name: "crates.hide" }).click();
      await text.waitFor();
    }));

  test("tabs of one name switch together, are remembered, and all print", () =>
    browser.visit(`${server.url}guide/start/`, async (page) => {
      const shown = async () =>
        (await page.locator(".tabs pre:visible").allTextContents()).map((text) => text.split(" ")[1]);
      assert.deepEqual(await shown(), ["apt", "uncrate"]);
      await page.getByRole("radio", { name: "macOS" }).last().check();
      assert.deepEqual(await shown(), ["brew", "open"]);
      await page.goto(server.url);
      await follow(page, "Getting started");
      assert.deepEqual(await shown(), ["brew", "open"]);
      await page.emulateMedia({ media: "print", colorScheme: "dark" });
      assert.equal((await shown()).length, 4);
      assert.equal(await background(page), WHITE);
      assert.equal(await page.locator("nav:visible, button:visible").count(), 0);
    }));

  test("without JavaScript, a phone still has the menu, the outline and tabs", () => {
    const read = async (page) => {
      await follow(page, "Getting started");
      await page.getByRole("radio", { name: "macOS" }).first().check();
      assert.ok(await page.getByText("brew install").isVisible());
      await page.getByRole("button", { name: "On this page" }).click();
      await page.locator(".outline").getByRole("link", { name: "Unpacking" }).click();
      assert.match(page.url(), /#unpacking$/);
      assert.equal(await page.getByRole("button", { name: /Search|theme/ }).count(), 0);
    };
    return browser.visit(server.url, read, { ...PHONE, javaScriptEnabled: false });
  });

  test("a large site loads the rest of its menu, and only part of its index, when asked", async () => {
    const { folder } = await builtSite(largeProject("{ prettyurls: false }"));
    await browser.visit(`${pathToFileURL(folder)}/flat/080.html`, async (page) => {
      const menu = page.getByRole("navigation", { name: "Site" });
      assert.ok((await menu.getByRole("link").count()) < 30);
      await menu.getByRole("link", { name: "Show 70 earlier" }).click();
      await menu.getByRole("link", { name: "Sheet 000 of flat" }).waitFor();
      assert.equal(await menu.getByRole("link", { name: "of flat" }).count(), 91);
      await menu.getByLabel("Pages in Nested").click();
      await menu.getByText("Deep", { exact: true }).click();
      await follow(page, "Sheet 003 of nested/deep");
      assert.equal(await title(page), "Sheet 003 of nested/deep");
      assert.deepEqual(await violationsOf(page), []);

      assert.deepEqual(await search(page, "word159x"), ["Sheet 159 of flat"]);
      assert.equal(await page.locator("script[src*=sections-]").count(), 1);
      assert.ok((await search(page, "sheet")).length < 30);
      for (let step = 0; step < 12; step++) {
        await page
          .getByRole("option")
          .nth(step + 1)
          .waitFor();
        await page.keyboard.press("ArrowDown");
      }
      await page.getByRole("option", { name: /^Sheet 012/, selected: true }).waitFor();
    });
  });
});
