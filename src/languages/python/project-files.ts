// Reads the TOML and INI files of Python's tools.
import { parse as parseIni } from "ini";
import { parse as parseToml } from "smol-toml";
import { indentOf } from "../../text/text.js";

/** Empty if it is not valid: the tool whose file it is says so. */
export function readToml(text: string): Record<string, unknown> {
  try {
    return parseToml(text, { integersAsBigInt: "asNeeded" });
  } catch {
    return {};
  }
}

/** Python's dialect has indented continuation lines, `key: value` and no escapes, so each value is quoted first. */
export function readIni(text: string): Record<string, unknown> {
  const entries: { head: string; value?: string }[] = [];
  for (const line of text.split(/\r\n?|\n/)) {
    if (/^\s*([#;]|$)/.test(line)) continue;
    const last = entries.at(-1);
    const sign = line.search(/[=:]/);
    if (indentOf(line) !== "" && last?.value !== undefined) last.value += `\n${line.trim()}`;
    else if (line.startsWith("["))
      entries.push({ head: line.slice(0, line.indexOf("]") + 1).replaceAll(".", "\\.") });
    else if (sign > 0) entries.push({ head: line.slice(0, sign).trim(), value: line.slice(sign + 1).trim() });
  }
  const quoted = entries.map(({ head, value }) =>
    value === undefined ? head : `${head}=${JSON.stringify(value)}`,
  );
  return parseIni(quoted.join("\n"));
}

/** The words of a command line, as a shell splits them. */
export const shellWords = (line: string): string[] =>
  (line.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"),
  );

/** A setting that is a list, or a text of words. */
export const wordsOf = (value: unknown): string[] =>
  Array.isArray(value) ? value.map(String) : typeof value === "string" ? shellWords(value) : [];
