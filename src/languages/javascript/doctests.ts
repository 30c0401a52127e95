import type { DoctestSupport } from "../../model/language.js";
import { docstringBlocks } from "./docstring-blocks.js";
import { causeOf, nodeDriver } from "./driver.js";
import type { JsExample } from "./examples/example.js";
import { splitBlock } from "./examples/split.js";
import { suspicionOf } from "./examples/suspicions.js";
import { waitsInWords } from "./examples/time-doubts.js";

export const javascriptDoctests: DoctestSupport<JsExample> = {
  findBlocks: docstringBlocks,
  split: splitBlock,
  matches: ({ assertion }, outcome, comparison) => assertion?.matches(outcome, comparison) ?? false,
  skips(example, outcome, comparison) {
    const waits = waitsInWords(example, outcome, comparison);
    if (waits && !example.assertion?.matches(outcome, comparison)) return waits;
    return example.assertion?.skips?.(outcome, comparison) ?? false;
  },
  describe: ({ assertion }, outcome) => assertion?.describe(outcome) ?? {},
  suspicionOf,
  show: ({ assertion }, outcome, comparison) => assertion?.show(outcome, comparison) ?? "",
  correct: ({ assertion }, outcome, comparison) => assertion?.correct(outcome, comparison) ?? [],

  driver: nodeDriver,
  causeOf,
};
