import * as z from "zod";
import { compileFilters } from "../../text/patterns.js";
import { filterSchema } from "./doctest.js";

export function isValidFilter(filter: z.output<typeof filterSchema>): boolean {
  try {
    return compileFilters([filter]).length > 0;
  } catch {
    return false;
  }
}

export const julia = z.strictObject({
  doctest: z.boolean().default(true).describe("`false` skips every `jldoctest`"),
  computed_pages: z
    .boolean()
    .default(false)
    .describe(
      "`docs/make.jl` writes pages that may include docstrings, so what those could settle is a warning",
    ),
  computed_filters: z
    .boolean()
    .default(false)
    .describe(
      "`docs/make.jl` has a filter that only Julia can apply, so an output that differs is unchecked",
    ),
  script: z
    .string()
    .optional()
    .describe(
      "A script whose imports, definitions and settings the examples find in `Main`, as with `docs/make.jl`",
    ),
  docstring_setup: z
    .string()
    .optional()
    .describe("Code that runs before each doctest in a Julia docstring. Default: `using` the package"),
  docstring_teardown: z
    .string()
    .optional()
    .describe("Code that runs after each doctest in a Julia docstring"),
  docstring_filters: z
    .array(filterSchema.refine(isValidFilter, "must be a valid regular expression"))
    .default([])
    .describe("Filters for the doctests in Julia docstrings, beside `doctest.filters`"),
});
