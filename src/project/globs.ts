/** Whether a path, relative to the project's folder, is or is below what one of the globs names. */
export async function globMatcher(globs: readonly string[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const tidy = globs.map((glob) => glob.replace(/^\.\/|\/$/g, "") || ".");
  return picomatch(
    tidy.flatMap((glob) => (glob === "." ? ["**"] : [glob, `${glob}/**`])),
    { dot: true },
  );
}
