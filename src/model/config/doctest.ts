import * as z from "zod";
import { FLAGS as PYTHON_FLAGS } from "./python-flags.js";

const perLanguage = z.record(z.string(), z.string()).default({});

export const filterSchema = z.union([
  z.string(),
  z.strictObject({ match: z.string(), replace: z.string().default("") }),
]);

export const doctest = z.strictObject({
  timeout: z
    .number()
    .positive()
    .default(30)
    .meta({ description: "Seconds for one example", unit: "seconds" }),
  filters: z
    .array(filterSchema)
    .default([])
    .describe("Patterns removed or replaced before outputs are compared"),
  filter_mode: z
    .enum(["each", "both"])
    .optional()
    .describe(
      "`each` filters the two sides independently; `both` only where a pattern matches both. Default: `each`",
    ),
  setup: perLanguage.describe("Code that runs before each session, by language"),
  teardown: perLanguage.describe("Code that runs after each session, by language"),
  commands: z
    .record(z.string(), z.union([z.string(), z.array(z.string()).min(1)]))
    .default({})
    .describe("The interpreter of each language: a program, or a list of it and its arguments"),
  inferred: z
    .enum(["warn", "error", "off"])
    .default("warn")
    .describe(
      "Stated results that no tool of the project runs: `warn` of wrong ones, judge them as declared with `error`, or run none",
    ),
  isolate: z.boolean().default(false).describe("`true` starts every docstring and unnamed block clean"),
  exclude: z
    .array(z.string())
    .default([])
    .describe("Globs of files that are read and shown, but whose examples do not run"),
  python_flags: z
    .array(z.enum(PYTHON_FLAGS))
    .optional()
    .describe(
      "Option flags of Python's `doctest`, for every example. Default: those of the project's pytest settings",
    ),
  gap_compare: z.enum(["exact", "uptowhitespace"]).default("exact").describe("How GAP outputs are compared"),
});
