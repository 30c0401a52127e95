import { DOCTEST_RULES } from "./doctest.js";
import { DOCUMENT_RULES } from "./document.js";
import { INPUT_RULES } from "./input.js";
import type { Rule } from "./rule.js";
import { WRITER_RULES } from "./writer.js";

export const RULES: readonly Rule[] = [...DOCTEST_RULES, ...DOCUMENT_RULES, ...INPUT_RULES, ...WRITER_RULES];
