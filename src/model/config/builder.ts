import * as z from "zod";

const isFilled = (text: string): boolean => text.trim() !== "";

export const builder = z.strictObject({
  command: z
    .string()
    .refine(isFilled, "must not be empty")
    .optional()
    .describe(
      "The shell command that builds the site, run in the root. Without it, `output` is taken as built",
    ),
  output: z
    .string()
    .refine(isFilled, "must not be empty")
    .describe("The folder in which the command leaves the site"),
  timeout: z
    .number()
    .positive()
    .default(1800)
    .meta({ description: "Seconds that the command may take", unit: "seconds" }),
});
