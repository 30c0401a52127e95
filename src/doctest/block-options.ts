import { messageOf } from "../base/errors.js";
import { type BlockOptions, noOptions } from "../model/example.js";
import type { ReadContext } from "../model/language.js";
import type { Assignment } from "../model/settings-syntax.js";
import { nearest } from "../text/diagnostics/nearest.js";
import type { MappedText } from "../text/mapped-text.js";
import { compileFilter } from "../text/patterns.js";
import type { Range } from "../text/text.js";

const KEYS = ["name", "filter", "timeout", "setup", "teardown", "output", "skip"];
const WORD = /(?:[^\s"';]|"(?:\\.|[^"\\])*"|'[^']*'|["'])+|;/g;

/** Collects the options of one block, and reports those that cannot be read. */
export class OptionReader {
  readonly options: BlockOptions = noOptions();

  constructor(
    private readonly text: MappedText,
    private readonly context: ReadContext,
    private readonly holder?: "fence" | "meta",
  ) {}

  /** A block whose options are in doubt does not run, since its verdict could be false. */
  refuse(range: Range, message: string, help: string, severity: "error" | "warning" = "error"): void {
    this.options.skip = true;
    this.context.report({ rule: "doctest-syntax", severity, message, help, ...this.text.locate(range) });
  }

  /** A value in Documenter's spelling, for `filter`, `setup` or `teardown`. */
  readExpression(key: string, { value }: Assignment): void {
    if (key === "setup" || key === "teardown")
      this.options[key].push(this.context.settingsSyntax.readCode(value.text, this.holder));
    else if (key === "filter")
      this.#addFilters(value, () => this.context.settingsSyntax.readFilters(value.text));
    else this.readPlain(key, value.text, value);
  }

  readPlain(key: string, value: string, range: Range): void {
    const { options } = this;
    if (key === "name") options.name = value;
    else if (key === "setup" || key === "teardown") options[key].push(value);
    else if (key === "filter") this.#addFilters(range, () => [compileFilter(value)]);
    else if (key === "timeout") {
      if (Number(value) > 0) options.timeout = Number(value);
      else
        this.refuse(
          range,
          `timeout must be a positive number of seconds, but is "${value}"`,
          "Write it as timeout=60.",
        );
    } else if (key === "output" || key === "skip") {
      if (value !== "true" && value !== "false")
        this.refuse(
          range,
          `${key} must be true or false, but is "${value}"`,
          `Write ${key}=true or ${key}=false.`,
        );
      else if (key === "output") options.hideOutput = value === "false";
      else options.skip ||= value === "true";
    } else {
      // Other tools keep their own options on fences, so only a near miss is ours to report.
      const closest = nearest(key, KEYS);
      if (closest && closest.length > 4)
        this.refuse(range, `unknown doctest option "${key}"`, `The closest is "${closest}".`);
    }
  }

  #addFilters(range: Range, compile: () => BlockOptions["filters"] | undefined): void {
    try {
      const filters = compile();
      if (filters) this.options.filters.push(...filters);
      else
        this.refuse(
          range,
          "this filter is computed, and docmend reads only literal ones, so its doctests are skipped",
          'Write it as r"…" or r"…" => s"…".',
          "warning",
        );
    } catch (error) {
      this.refuse(
        range,
        `the filter is not a valid pattern: ${messageOf(error)}`,
        "Filters are JavaScript regular expressions.",
      );
    }
  }
}

function unquote(value: string): string {
  if (/^'.*'$/.test(value)) return value.slice(1, -1);
  return /^".*"$/.test(value)
    ? value.slice(1, -1).replace(/\\(.)/g, (pair, letter) => (letter === '"' ? letter : pair))
    : value;
}

/** Reads `name=stack filter="\d+ ms" skip`, then Documenter's `; filter = r"…", setup = :(…)`. */
export function readBlockOptions(info: MappedText, context: ReadContext, language?: string): BlockOptions {
  const holder = language === context.settingsSyntax.language ? "fence" : undefined;
  const reader = new OptionReader(info, context, holder);
  const { options } = reader;
  const words: string[] = [];
  for (const { 0: word, index } of info.text.matchAll(WORD)) {
    if (word === ";") {
      for (const expression of context.settingsSyntax.split(
        info.text.slice(index + 1),
        [",", ";"],
        index + 1,
      )) {
        const assignment = context.settingsSyntax.readAssignment(expression);
        if (assignment) reader.readExpression(assignment.key.text, assignment);
        else
          reader.refuse(
            expression,
            `"${expression.text}" is not an option`,
            "After the semicolon, write key = value, with commas between.",
          );
      }
      break;
    }
    const equals = word.indexOf("=");
    if (equals > 0)
      reader.readPlain(word.slice(0, equals), unquote(word.slice(equals + 1)), {
        start: index,
        end: index + word.length,
      });
    else if (word === "skip") options.skip = true;
    else words.push(word);
  }
  options.words = words;
  return options;
}
