import type { Syntax } from "../syntaxes.js";

const loaded = new Map<Syntax, ReturnType<Syntax["load"]>>();

/** Loads a syntax once. */
export function extensionsOf(syntax: Syntax): ReturnType<Syntax["load"]> {
  const extensions = loaded.get(syntax) ?? syntax.load();
  loaded.set(syntax, extensions);
  return extensions;
}
