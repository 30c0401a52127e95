import type { Code } from "mdast";
import type { SessionForm } from "../../model/presentation.js";
import type { Site } from "../../model/site.js";

/** A line of a block. Output has no prompt; a script's input has an empty one. */
export interface Part {
  prompt?: string;
  text: string;
}

export const formsOf = ({ presentations = {} }: Pick<Site, "presentations">): SessionForm[] =>
  Object.values(presentations).flatMap(({ forms = [] }) => forms);

const formOf = (tag: string, forms: readonly SessionForm[]): SessionForm | undefined =>
  forms.find(
    ({ grammar, tags, sessionTags }) => grammar === tag || tags.includes(tag) || sessionTags?.includes(tag),
  );

const OTHER_NAMES = new Map(
  Object.entries({ jsonc: "json", "c++": "cpp", "c#": "csharp", make: "makefile" }),
);

/** The name of the grammar for a fence's tag, which is in lower case. */
export const grammarOf = (tag: string, forms: readonly SessionForm[]): string =>
  formOf(tag, forms)?.grammar ?? OTHER_NAMES.get(tag) ?? tag;

const continuationOf = (line: string, previous: Part, form: SessionForm): string | undefined =>
  form.continuation.exec(line)?.[0] ?? (form.unfinished?.test(previous.text) ? "" : undefined);

function splitSession(lines: readonly string[], form: SessionForm): Part[] {
  let previous: Part | undefined;
  return lines.map((line) => {
    const isReading = previous?.prompt !== undefined;
    const prompt =
      form.prompt.exec(line)?.[0] ??
      (previous && isReading ? continuationOf(line, previous, form) : undefined);
    previous = { prompt, text: line.slice(prompt?.length) };
    return previous;
  });
}

/** Tells input from output, line by line. Undefined for code that is neither a session nor a script with output. */
export function splitBlock(code: string, tag: string, forms: readonly SessionForm[]): Part[] | undefined {
  const form = formOf(tag, forms);
  if (!form) return undefined;
  const lines = code.split("\n");
  const first = lines.find((line) => !/^\s*(#|\/\/|$)/.test(line)) ?? "";
  if (
    form.prompt.test(first) ||
    (form.sessionTags?.includes(tag) && lines.some((line) => form.prompt.test(line)))
  )
    return splitSession(lines, form);
  const marker = lines.findIndex((line) => form.outputMarker?.test(line));
  return marker < 0 ? undefined : lines.map((text, at) => ({ prompt: at < marker ? "" : undefined, text }));
}

/** `lang; option = …` and `lang{1,3}` name a language too. */
export const tagOf = ({ lang }: Code): string =>
  /^(?:\{\.)?([^;{},]*)/.exec(lang ?? "")?.[1]?.toLowerCase() ?? "";
