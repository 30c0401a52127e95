import assert from "node:assert/strict";
import { test } from "node:test";
import { layerFaults } from "../../scripts/layers.js";
import { project } from "../support/project.js";

test("the linter refuses an import of a higher layer, a circle, and a folder that is in no layer", () => {
  const { root } = project({
    "base/low.ts": 'import type { High } from "../site/high.js";\nexport type Low = High;\n',
    "site/high.ts": 'import "../text/plain.js";\nexport type High = 1;\n',
    "text/plain.ts": 'export const load = () => import("./other.js");\n',
    "text/other.ts": 'export { load } from "./plain.js";\n',
    "misc/stray.ts": "export {};\n",
  });
  assert.deepEqual(layerFaults(root), [
    "misc/stray.ts is in no layer.",
    "base/low.ts imports site/high.ts, which is in a higher layer.",
    "These files import each other in a circle: text/plain.ts > text/other.ts > text/plain.ts.",
  ]);
});
