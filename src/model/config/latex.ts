import * as z from "zod";

export const latex = z.strictObject({
  platform: z
    .enum(["native", "docker", "none"])
    .default("native")
    .describe("Where LuaLaTeX runs; `none` writes only the `.tex`"),
  image: z
    .string()
    .regex(/^\w[\w./:@-]*$/)
    .default("texlive/texlive:latest")
    .meta({
      description: "The image in which `docker` runs LuaLaTeX",
      expected: "the name of a Docker image",
    }),
  paper: z.enum(["a4", "letter"]).default("a4").describe("The size of the PDF's pages"),
  fonts: z
    .array(
      z
        .string()
        .regex(/^[A-Za-z\d][A-Za-z\d .-]*$/)
        .meta({ expected: "a font's name, in Latin letters, digits, spaces, dots and hyphens" }),
    )
    .default([])
    .describe("Installed fonts to try for characters that DejaVu lacks, such as `Noto Sans CJK SC`"),
  timeout: z
    .number()
    .positive()
    .default(900)
    .meta({ description: "Seconds for one run of LuaLaTeX", unit: "seconds" }),
});
