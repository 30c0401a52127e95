import { programPath } from "../../base/installation.js";
import type { DoctestSupport } from "../../model/language.js";
import { encodeRequest } from "./compile.js";
import { docstringBlocks } from "./docstring-blocks.js";
import type { JsExample } from "./examples/example.js";
import { splitBlock } from "./examples/split.js";
import { suspicionOf } from "./examples/suspicions.js";

export const javascriptDoctests: DoctestSupport<JsExample> = {
  findBlocks: docstringBlocks,
  split: splitBlock,
  matches: ({ assertion }, outcome, comparison) => assertion?.matches(outcome, comparison) ?? false,
  skips: ({ assertion }, outcome, comparison) => assertion?.skips?.(outcome, comparison) ?? false,
  describe: ({ assertion }, outcome) => assertion?.describe(outcome) ?? {},
  suspicionOf,
  show: ({ assertion }, outcome, comparison) => assertion?.show(outcome, comparison) ?? "",
  correct: ({ assertion }, outcome, comparison) => assertion?.correct(outcome, comparison) ?? [],

  driver: () => ({
    commands: [process.execPath],
    args: [programPath("node-driver")],
    // A date must print the same on a laptop and in CI.
    env: { TZ: "UTC" },
    encode: encodeRequest,
    install: "Node.js 20.19 or later",
  }),
};
