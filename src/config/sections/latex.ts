import * as z from "zod";

export const latex = z.strictObject({
  platform: z
    .enum(["native", "docker", "none"])
    .default("native")
    .describe("Where LuaLaTeX runs; `none` writes only the `.tex`"),
});
