// Requirements on the configuration that its schema cannot state. These run even where its shape is wrong,
// so that all errors come at once.

import { messageOf } from "../../base/errors.js";
import { field, isMapping, items } from "../../base/untyped.js";
import { listWords, quote } from "../../base/words.js";
import type { Language } from "../../model/language.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import { compileFilter } from "../../text/patterns.js";
import { describeKey } from "./describe.js";
import type { Fault } from "./validate.js";

/** Lists whose items are `{ match: pattern }`, and whether a bare text in them is a pattern too. */
const PATTERN_LISTS = [
  { key: ["doctest", "filters"], bare: true },
  { key: ["julia", "docstring_filters"], bare: true },
  { key: ["linkcheck_ignore"], bare: false },
];

export function patternFaults(config: unknown): Fault[] {
  const patterns = PATTERN_LISTS.flatMap(({ key, bare }) =>
    items(key.reduce(field, config)).map((item, index) =>
      isMapping(item) || !bare
        ? { path: [...key, index, "match"], pattern: field(item, "match") }
        : { path: [...key, index], pattern: item },
    ),
  );
  return patterns.flatMap(({ path, pattern }) => {
    try {
      if (typeof pattern === "string") compileFilter(pattern);
      return [];
    } catch (error) {
      const reason = messageOf(error).split(": ").at(-1)?.toLowerCase();
      const message = `${describeKey(path)} must be a regular expression, but is not a valid one: ${reason}`;
      return [{ path, message, help: "To match a bracket or other special character, put \\ before it." }];
    }
  });
}

function languageFaults(config: unknown, languages: readonly Language[]): Fault[] {
  const names = [...new Set(languages.map(({ name }) => name))];
  return ["setup", "teardown", "commands"].flatMap((section) => {
    const written = field(field(config, "doctest"), section);
    const unknown = Object.keys(isMapping(written) ? written : {}).filter((name) => !names.includes(name));
    return unknown.map((name) => {
      const owner = languages.find(({ fences }) => fences.includes(name.toLowerCase()));
      const help = owner
        ? `Write "${owner.name}", which covers ${name}.`
        : suggest(name, names, `The languages are ${listWords(names, "and")}; a plugin can add more.`);
      const message = `doctest.${section} names ${quote(name)}, which is not a known language`;
      return { path: ["doctest", section, name], inKey: true, message, help };
    });
  });
}

const FORMAT_NICKNAMES = new Map([
  ["pdf", "latex"],
  ["tex", "latex"],
  ["md", "markdown"],
]);

function formatFaults(config: unknown, names: readonly string[]): Fault[] {
  return items(field(config, "format")).flatMap((name, index) => {
    if (typeof name !== "string" || names.includes(name)) return [];
    const message = `format[${index}] must be ${listWords(names.map(quote), "or")}, but is the text ${quote(name)}`;
    const help = suggest(FORMAT_NICKNAMES.get(name) ?? name, names, "A plugin can add other formats.");
    return [{ path: ["format", index], message, help }];
  });
}

/** What docmend and the project's plugins have. */
export interface KnownNames {
  languages: readonly Language[];
  writers: readonly string[];
}

export const nameFaults = (config: unknown, { languages, writers }: KnownNames): Fault[] => [
  ...formatFaults(config, writers),
  ...languageFaults(config, languages),
];
