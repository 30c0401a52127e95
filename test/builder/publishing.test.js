// A builder's site on the stand-in for GitHub, and then in Chromium.
import assert from "node:assert/strict";
import { test } from "node:test";
import { branchOf, checkout, deployBranch, said, serveBranch } from "../deploy/support.js";
import { launchBrowser, needsBrowser } from "../support/browser.js";
import { events, runAction, startGitHub } from "../support/github/index.js";
import { builderFiles, page } from "./support.js";

/** Like the sites of Node's generators, it spells out its base path, in its scripts too. */
const siteWith = (guide) => ({
  "index.html": page('<nav>Menu</nav><div role="main"><a href="@BASE@guide/">Guide</a></div>', HEAD),
  "guide/index.html": page(`<div role="main"><h1>${guide}</h1></div>`, HEAD),
  "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  "app.js": 'document.title = "@BASE@";',
  "sitemap.xml": '<?xml version="1.0"?><urlset><url><loc>https://example.org/old/guide/</loc></url></urlset>',
});
const HEAD =
  '<link rel="canonical" href="https://example.org/old/"><script defer src="@BASE@app.js"></script>';

async function start(t, files) {
  const github = await startGitHub(t, files);
  const run = async (event, status = 0) => {
    const result = await runAction(github, event, { inputs: { preview: true } });
    assert.equal(result.status, status, result.log);
    return result;
  };
  return { github, run, branch: branchOf(github.repo.path) };
}

test("releases and a preview each work under their own base path", async (t) => {
  const { github, run, branch } = await start(t, builderFiles({ site: siteWith("One") }));
  await run(events.push(github));
  const pull = github.openPull(builderFiles({ site: siteWith("Draft") }));
  const { outputs } = await run(events.pullRequest(pull));
  const links = pull.issueComments[0].body.match(/https:\/\/octo\.github\.io[\w/]*/g);
  assert.deepEqual(
    [...new Set(links)],
    [outputs.url, `${outputs.url}guide/`],
    "only the page that changed is listed",
  );
  assert.match(branch.read("previews/PR1/index.html"), /content="noindex"/);
  github.repo.tag("v1.0");
  await run(events.push(github, "refs/tags/v1.0"));

  assert.equal(branch.read("stable/app.js"), 'document.title = "/box/stable/";');
  assert.equal(branch.canonical("dev/guide/index.html"), "https://octo.github.io/box/stable/guide/");
  assert.doesNotMatch(branch.read("dev/index.html"), /example\.org/);
  assert.match(branch.read("sitemap.xml"), /<loc>https:\/\/octo\.github\.io\/box\/stable\/guide\/</);

  await t.test("in Chromium", needsBrowser, async (inner) => {
    const [browser, server] = [await launchBrowser(), await serveBranch(branch)];
    inner.after(() => Promise.all([browser.close(), server.close()]));
    await browser.visit(
      `${server.url}previews/PR1/`,
      async (tab) => {
        await tab.click("text=Guide");
        assert.match(await tab.textContent(".docmend-banner"), /preview of pull request #1/);
        await tab.selectOption("#docmend-versions select", "stable");
        await tab.waitForURL(`${server.url}stable/guide/`);
        assert.deepEqual([await tab.title(), await tab.textContent("h1")], ["/box/stable/", "One"]);
        await tab.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<img src="/box/logo.svg">'));
        await tab.waitForFunction(() => document.querySelector("img").naturalWidth === 9);
      },
      { allow: /404.*\/box\/logo\.svg/ },
    );
  });
});

test("the command gets no token, and neither its failure nor a wrong base path is deployed", async (t) => {
  const command = `node -e "console.log(JSON.stringify(Object.entries(process.env).filter(([n, v]) => /^(DOCMEND_BASE|INPUT_|ACTIONS_)/.test(n) || /ghs_/.test(v)))); process.exit(1)"`;
  const { github, run, branch } = await start(t, {
    "docmend.yml": JSON.stringify({ builder: { command, output: "out" } }),
  });
  const given = '[["DOCMEND_BASE_URL","https://octo.github.io/box/dev/"],["DOCMEND_BASE_PATH","/box/dev/"]]';
  assert.ok(said(await run(events.push(github), 1), "error").includes(given));

  const site = { "index.html": page("", '<script src="/app.js"></script>'), "app.js": "" };
  github.repo.commit("main", builderFiles({ site }));
  const wrong = /loads its scripts and styles from \/, but this version is served at \/box\/dev\//;
  assert.match(said(await run(events.push(github), 1), "error"), wrong);
  assert.equal(branch.tip(), undefined);
});

test("a site that the generator's own deploy left at the top is kept, with a warning", async () => {
  const old = page("Old", '<meta name="generator" content="mkdocs-1.6.1">');
  const branch = deployBranch({ "index.html": old });
  const { result } = await branch.publish("main");
  assert.match(result.warnings.join(), /readers still get that one, not dev\/.*`deploy\.versioned: false`/);
  assert.equal(branch.read("index.html"), old);
});

test("stable/ gets its own paths without the selector too, and an output that git does not ignore is no change", async () => {
  const branch = deployBranch();
  const clone = checkout(builderFiles({ site: siteWith("One") }), branch.bare);
  clone.commit({ "docmend.yml": `${clone.read("docmend.yml")}version: none\n` });
  clone.write({ "out/index.html": "from an earlier build" });
  const { status, stdout } = await clone.docmend(
    "deploy",
    "--ref",
    "v1.0.0",
    "--url",
    "https://example.org/",
  );
  assert.equal(status, 0);
  assert.doesNotMatch(stdout + branch.read("stable/index.html"), /uncommitted|docmend-corner/);
  assert.equal(branch.read("stable/app.js"), 'document.title = "/stable/";');
});
