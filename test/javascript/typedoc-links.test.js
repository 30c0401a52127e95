import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, lines } from "../support/project.js";
import { siteOf } from "../support/site.js";

const RESOLVED = {
  "Pot.pour": "PotImpl.pour",
  "kettle.pour": "PotImpl.pour",
  '"lids".shut': "shut",
  "lids!shut": "shut",
  "lids.shut": "shut",
  "Covers!shut": "shut",
  "!fill:function": "fill",
  "fill:0": "fill",
};

test("{@link} resolves as in TypeDoc: through aliases, by a module's name, and with a meaning", async () => {
  const links = Object.keys(RESOLVED).map((target, at) => ` * {@link ${target} | link${at}}`);
  const { nodes, report } = await siteOf({
    "docs/index.md": fence("@autodocs", 'Modules = ["box", "box/lids"]'),
    "package.json": '{ "name": "box", "exports": { ".": "./src/index.ts", "./lids": "./src/lids.ts" } }',
    "src/lids.ts": lines("/** @module Covers */", "", "/** Shuts. */", "export function shut() {}"),
    "src/index.ts": lines(
      "class PotImpl {",
      "  /** Pours. */",
      "  pour() {}",
      "}",
      "export type Pot = Readonly<PotImpl>;",
      "export const kettle = new PotImpl();",
      "export const made = make();",
      "/**",
      ...links,
      " * {@link made.anything}",
      " * {@link Pot.spill}",
      ' * {@link "lids".open}',
      " */",
      "export function fill() {}",
    ),
  });
  const { diagnostics } = report();
  assert.deepEqual(
    diagnostics.map(({ message }) => /reference to "(.*)":/.exec(message)?.[1]),
    ["Pot.spill", '"lids".open'],
  );
  const anchors = nodes("index.md", "link").map(({ data }) => data.destination.anchor);
  assert.deepEqual(anchors, Object.values(RESOLVED));
});
