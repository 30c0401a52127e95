// Draws the manual's pictures of a summary and a suggestion, from what the action posts to the stand-in for GitHub.
// Usage: npm run compile && node scripts/pictures.js. It needs Chromium, and a font with emoji.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { launchBrowser } from "../test/support/browser.js";
import { events, runAction, startGitHub, suggestionsOf } from "../test/support/github/index.js";
import { render } from "../test/support/github/render.js";
import { repository } from "../test/support/project.js";

const STYLE = `
  body { margin: 0; font: 14px/1.5 system-ui, "Liberation Sans", sans-serif; color: #1f2328; }
  main { width: 760px; margin: 8px; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; }
  header { padding: 8px 16px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; color: #59636e; }
  article { padding: 0 16px; }
  a { color: #0969da; }
  code { font: 12px/1.5 ui-monospace, "Liberation Mono", monospace; background: #eff1f3; padding: 2px 5px; border-radius: 6px; }
  pre { background: #f6f8fa; padding: 12px 16px; border-radius: 6px; }
  pre code { background: none; padding: 0; }
  .change { margin: 14px 0; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; }
  .change pre { margin: 0; padding: 2px 16px; border-radius: 0; }
  .change .old { background: #ffebe9; }
  .change .new { background: #dafbe1; }`;

const box = join(repository, "examples/box");
const entries = readdirSync(box, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
const paths = entries.map((entry) => relative(box, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
const { "docs/guide.md": guide, ...base } = Object.fromEntries(
  paths.filter((path) => !path.startsWith(".")).map((path) => [path, readFileSync(join(box, path), "utf8")]),
);

const cleanUps = [];
const github = await startGitHub({ after: (cleanUp) => cleanUps.push(cleanUp) }, base);
const run = (pull) =>
  runAction(github, events.pullRequest(pull), { env: { GITHUB_ACTION_REPOSITORY: "OWNER/docmend" } });
const pull = github.openPull({ "docs/guide.md": `${guide}\nBack to [the start](indx.md).\n` });
await run(pull);
pull.push({ "docs/guide.md": `${guide}\nBack to [the start](index.md).\n` });
await run(pull);
for (const cleanUp of cleanUps) cleanUp();

/** GitHub shows a suggestion as a diff against the lines that it replaces. */
function suggestionHtml() {
  const [{ first, last, lines }] = suggestionsOf(pull);
  const rows = (kind, sign, texts) =>
    render(`~~~\n${texts.map((text) => `${sign} ${text}`).join("\n")}\n~~~`).replace(
      "<pre>",
      `<pre class="${kind}">`,
    );
  const diff = rows("old", "-", guide.split("\n").slice(first - 1, last)) + rows("new", "+", lines);
  const change = `<div class="change"><header>Suggested change</header>${diff}</div>`;
  return render(pull.comments[0].body).replace(/<pre><code class="language-suggestion">.*/s, () => change);
}

const browser = await launchBrowser();
for (const [name, html] of [
  ["summary", render(pull.issueComments[0].body)],
  ["suggestion", suggestionHtml()],
]) {
  const draw = async (page) => {
    await page.setContent(
      `<style>${STYLE}</style><main><header><b>github-actions</b> commented</header><article>${html}</article></main>`,
    );
    await page.locator("main").screenshot({ path: join(repository, `docs/images/${name}.png`) });
  };
  await browser.visit("about:blank", draw, { deviceScaleFactor: 1.5 });
}
await browser.close();
