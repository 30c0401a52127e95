import * as z from "zod";

export const julia = z.strictObject({
  docstring_setup: z.string().optional().describe("Code that runs before each doctest in a Julia docstring"),
});
