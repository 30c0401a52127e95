/** A regular expression that the script spells out. */
export function patternOf(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** What a function that makes anchors is written with. Undefined for any other method, or other arguments. */
export function stringMethod(
  text: string,
  name: string | undefined,
  [first, second]: readonly unknown[],
): string | undefined {
  if (name === "toLowerCase" || name === "trim") return text[name]();
  if (name === "normalize")
    return first === undefined || /^NFK?[CD]$/.test(String(first))
      ? text.normalize(first as string | undefined)
      : undefined;
  if (typeof second !== "string" || !(typeof first === "string" || first instanceof RegExp)) return undefined;
  if (name === "replaceAll" && typeof first === "string") return text.replaceAll(first, second);
  return name === "replace" || name === "replaceAll" ? text.replace(first, second) : undefined;
}
