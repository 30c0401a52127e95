import type { Conventions } from "../../model/toolchain.js";

type Adapt = NonNullable<Conventions["adapt"]>;

/** Loads `adapt` only for a page in which the pattern occurs. */
export const adaptingWhere = (pattern: RegExp, load: () => Promise<Adapt>): Conventions => ({
  adapt: async (blocks, source, context) =>
    source.document && pattern.test(source.file.text) ? (await load())(blocks, source, context) : blocks,
});
