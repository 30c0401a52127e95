// The one place that lists the languages, formats, toolchains and writers that docmend comes with.

import { markdown } from "../formats/markdown/index.js";
import { myst } from "../formats/markdown/myst/index.js";
import { mdx } from "../formats/mdx/index.js";
import { plain } from "../formats/plain/index.js";
import { rst } from "../formats/rst/index.js";
import { gap } from "../languages/gap/index.js";
import { javascript } from "../languages/javascript/index.js";
import { julia } from "../languages/julia/index.js";
import { python } from "../languages/python/index.js";
import { shell } from "../languages/shell/index.js";
import type { Format } from "../model/format.js";
import type { Language } from "../model/language.js";
import type { Extensions } from "../model/plugin.js";
import type { Toolchain } from "../model/toolchain.js";
import type { Writer } from "../model/writer.js";
import type { KnownNames } from "../project/config/meaning.js";
import { documenter } from "../toolchains/documenter/index.js";
import { docusaurus } from "../toolchains/docusaurus/index.js";
import { gapPackage } from "../toolchains/gap-package/index.js";
import { mkdocs } from "../toolchains/mkdocs/index.js";
import { npm } from "../toolchains/npm/index.js";
import { doctest, pytest, pytestComments, pytestExamples, sybil } from "../toolchains/pytest/index.js";
import { sphinx } from "../toolchains/sphinx/index.js";
import { starlight } from "../toolchains/starlight/index.js";
import { vitepress } from "../toolchains/vitepress/index.js";
import { zensical } from "../toolchains/zensical/index.js";

export { settingsSyntax } from "../languages/julia/settings-syntax.js";

export const BUILT_IN_LANGUAGES: readonly Language[] = [python, javascript, julia, gap, shell];

export const BUILT_IN_FORMATS: readonly Format[] = [markdown, mdx, rst, myst, plain];

/** Where two give the same setting, the earlier one wins. */
export const BUILT_IN_TOOLCHAINS: readonly Toolchain[] = [
  documenter,
  sybil,
  pytestExamples,
  pytest,
  doctest,
  sphinx,
  mkdocs,
  zensical,
  vitepress,
  docusaurus,
  starlight,
  npm,
  gapPackage,
  pytestComments,
];

/** Each is loaded only when `format` lists it. */
export const BUILT_IN_WRITERS: Readonly<Record<string, () => Promise<Writer>>> = {
  html: async () => (await import("../writers/html/index.js")).writer,
  markdown: async () => (await import("../writers/markdown/index.js")).writer,
  latex: async () => (await import("../writers/latex/index.js")).writer,
};

export const knownNames = (added?: Pick<Extensions, "languages" | "writers">): KnownNames => ({
  languages: [...BUILT_IN_LANGUAGES, ...(added?.languages ?? [])],
  writers: [
    ...new Set([...Object.keys(BUILT_IN_WRITERS), ...(added?.writers ?? []).map(({ name }) => name)]),
  ],
});
