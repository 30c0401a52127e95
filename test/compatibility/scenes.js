// The projects from which the release wrote the fixtures, and on which the tests open them again.
import { example, GUIDE, page } from "../action/helpers.js";

/** Its findings fill every field of the JSON report. */
export const FAULTY = {
  "docs/index.md": page(example("1 + 1", "3"), "", example("1 / 0", "0"), "", "[Guide](gide.md)"),
  [GUIDE]: page("## [Lids](@id lids)", "", "## [Tops](@id lids)"),
};

export const SMALL_SITE = { "docs/index.md": page("Read the [guide](guide.md)."), [GUIDE]: page("Open it.") };
