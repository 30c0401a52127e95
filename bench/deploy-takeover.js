// Deploys a release and dev onto a copy of a real gh-pages branch that Documenter wrote. It checks that no file of an
// old version changes, and that in Chromium the selectors of old and new pages list the new release.
//
// Usage: node bench/deploy-takeover.js REPOSITORY LIBRARIES     (after `npm run compile`)
//
// REPOSITORY is a local clone or mirror with a gh-pages branch, such as that of JuliaMath/Primes.jl. It is only read.
// Old pages load scripts from a CDN. Those requests never leave the browser: two are answered from the folder
// LIBRARIES, made by `npm install --prefix LIBRARIES requirejs@2.3.6 jquery@3.7.0`, and the rest are aborted.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import semver from "semver";
import { branchOf, checkout, DOCS, git, serveBranch } from "../test/deploy/support.js";
import { launchBrowser } from "../test/support/browser.js";
import { temporaryFolder } from "../test/support/project.js";

const [repository, libraries] = process.argv.slice(2).map((path) => resolve(path));
if (!libraries) throw new Error("usage: node bench/deploy-takeover.js REPOSITORY LIBRARIES");

const bare = temporaryFolder();
git(bare, "init", "--quiet", "--bare", "--initial-branch=main");
git(bare, "fetch", "--quiet", "--depth=1", repository, "gh-pages:gh-pages");
const branch = branchOf(bare);
const links = branch.links();
const oldVersions = branch.names().filter((name) => /^(v\d|release-)/.test(name) && !links.includes(name));
const releases = oldVersions.filter((name) => semver.valid(name)).sort(semver.rcompare);
const release = `v${semver.inc(releases[0], "minor")}`;
const before = branch.tip();

const clone = checkout(DOCS, bare);
git(clone.root, "tag", release);
const { status, stdout, stderr } = await clone.docmend("deploy", "--url", "https://example.org/box/");
console.log(stdout + stderr);
assert.equal(status, 0);

const changed = git(bare, "diff", "--name-only", before, "gh-pages", "--", ...oldVersions);
const files = oldVersions.flatMap((name) => branch.paths(name)).length;
assert.equal(changed, "");
console.log(`0 of ${files} files changed in ${oldVersions.length} old versions.`);

/** What a page loads from the CDN, by the addresses in its HTML and in its require.js configuration. */
function standInsFor(folder) {
  const text = branch.read(`${folder}/index.html`) + branch.read(`${folder}/assets/documenter.js`);
  const library = (path) => readFileSync(join(libraries, "node_modules", path), "utf8");
  const standIns = {};
  for (const [url] of text.matchAll(/https:[^"']*\/require\.min\.js/g))
    standIns[url] = library("requirejs/require.js");
  for (const [url] of text.matchAll(/https:[^"']*\/jquery\.min/g))
    standIns[`${url}.js`] = library("jquery/dist/jquery.js");
  return standIns;
}

/** Reads the selector, then chooses an entry and waits to arrive. */
const useSelector = (selector, choice) => async (page) => {
  await page.locator(`${selector} option`, { hasText: choice }).first().waitFor({ state: "attached" });
  const labels = await page.locator(`${selector} option`).allTextContents();
  await page.selectOption(selector, { label: choice }, { force: true });
  await page.waitForURL(`**/${choice}/`, { waitUntil: "commit" });
  return labels;
};

const server = await serveBranch(branch);
const browser = await launchBrowser();
try {
  // Documenter had no selector before it wrote siteinfo.js.
  for (const folder of releases.filter((name) => branch.names(name).includes("siteinfo.js"))) {
    const options = { standIns: standInsFor(folder), allow: /https:|Script error|\/404|404 \(/ };
    const selector = ":is(#documenter-version-selector, #version-selector)";
    const labels = await browser.visit(`${server.url}${folder}/`, useSelector(selector, release), options);
    console.log(`${folder} lists: ${labels.join(", ")}`);
  }
  const ours = useSelector("#docmend-versions select", releases[0]);
  const labels = await browser.visit(`${server.url}stable/`, ours, { allow: /https:|requirejs/ });
  console.log(`stable lists: ${labels.join(", ")}`);
  for (const name of [release, ...releases]) assert.ok(labels.includes(name), name);
} finally {
  await browser.close();
  await server.close();
}
