import { needsJulia } from "../../../languages/julia/source.js";
import type { Value } from "../../../languages/julia/values/value.js";
import { itemsOf } from "../../../languages/julia/values/value.js";
import { configSchema } from "../../../model/config/schema.js";
import type { Diagnostic } from "../../../text/diagnostics/diagnostic.js";
import { type Location, startOf } from "../../../text/source-file.js";
import type { Script } from "./script.js";

export type Key = readonly PropertyKey[];

/** `key` is the configuration key that would settle what the warning is about. */
export type Warning = Diagnostic & { key: string };

/** Gives undefined for a value that it cannot read. */
export type Convert<T = unknown> = (value: Value) => T | undefined;

function nested(
  [first = "", ...rest]: readonly string[],
  value: unknown,
  into: Record<string, unknown> = {},
): Record<string, unknown> {
  into[first] =
    rest.length === 0 ? value : nested(rest, value, into[first] as Record<string, unknown> | undefined);
  return into;
}

/** The configuration that make.jl amounts to, with the place of each value. Keys are dotted: `html.assets`. */
export class Settings {
  readonly values: Record<string, unknown> = {};
  readonly warnings: Warning[] = [];
  readonly #places = new Map<string, Value>();

  constructor(private readonly texts: Script["texts"]) {}

  /** A value that the configuration would refuse is left out, since Documenter may well accept it. */
  set(key: string, value: unknown, origin?: Value): void {
    const path = key.split(".");
    if (origin && !configSchema.safeParse(nested(path, value)).success) {
      this.warn(key, origin, `this value cannot be used as \`${key}\`, so it is left out`);
      return;
    }
    nested(path, value, this.values);
    if (origin) this.place(path, origin);
  }

  read(key: string, value: Value | undefined, convert: Convert): void {
    // `nothing` asks for the default.
    if (!value || (value.kind === "scalar" && value.value === null)) return;
    const converted = convert(value);
    if (converted === undefined) this.computed(key, value);
    else this.set(key, converted, value);
  }

  /** One item or a vector. The items that can be read are kept. */
  readList(key: string, value: Value | undefined, convert: Convert): void {
    if (!value) return;
    const kept: unknown[] = [];
    const items = itemsOf(value);
    for (const item of items) {
      const converted = convert(item);
      if (converted === undefined) this.computed(key, item);
      else this.place([...key.split("."), kept.push(converted) - 1], item);
    }
    if (kept.length > 0 || items.length === 0) this.set(key, kept, value);
  }

  place(key: Key, origin: Value): void {
    this.#places.set(key.join("."), origin);
  }

  computed(key: string, value: Value): void {
    this.warn(key, value, `only a running Julia could compute this value for \`${key}\`, so it is left out`);
  }

  warn(
    key: string,
    value: Value,
    message: string,
    help = `Write it as a literal, or set \`${key}\` in docmend.yml.`,
  ): void {
    this.warnings.push({
      ...needsJulia(this.#locationOf(value), message, help),
      cause: `computed ${key}`,
      key,
    });
  }

  locate(key: Key): Location | undefined {
    const origin = this.#places.get(key.join("."));
    if (origin) return this.#locationOf(origin);
    return key.length > 1 ? this.locate(key.slice(0, -1)) : undefined;
  }

  #locationOf(value: Value): Location {
    return this.texts.get(value.file)?.locate(value) ?? startOf(value.file);
  }
}
