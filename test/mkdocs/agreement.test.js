import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { builtSite } from "../html/site-files.js";
import { repository, run } from "../support/project.js";
import { LIBRARY, PLUGINS } from "./library.js";
import { EXTENSIONS, PAGES } from "./pages.js";

const PROBE =
  "import importlib.util as u; assert all(map(u.find_spec, ['mkdocs', 'pymdownx', 'mkdocstrings_handlers']))";
const needsMkDocs =
  spawnSync("python3", ["-c", PROBE]).status === 0
    ? {}
    : { skip: "mkdocs, pymdown-extensions or mkdocstrings-python is not installed" };

test("every page, anchor and name of the real MkDocs is in our site", needsMkDocs, async () => {
  const { root, folder } = await builtSite({
    "mkdocs.yml": `site_name: Box\ntheme: { name: null, custom_dir: theme }\n${PLUGINS}${EXTENSIONS}`,
    "theme/main.html": "<article>{{ page.content }}</article>",
    "docs/index.md": "# Box\n",
    ...LIBRARY,
    ...Object.fromEntries(Object.values(PAGES).map(([markdown], at) => [`docs/p${at}.md`, `${markdown}\n`])),
  });
  const built = await run("python3", ["-m", "mkdocs", "build", "--quiet"], { cwd: root });
  assert.equal(built.status, 0, built.stderr);
  const { stdout } = await run(process.execPath, [
    join(repository, "bench/site-agreement.js"),
    join(root, "site"),
    folder,
  ]);
  assert.match(stdout, /^pages: (\d\d) of \1 .*\nanchors: (\d\d+) of \2 .*\nobjects.inv: (\d\d+) of \3 /);
});
