import type * as z from "zod";
import { messageOf, UserError } from "../../base/errors.js";
import { FilterTimeout } from "../../doctest/filters.js";
import { configSchema } from "../../model/config/schema.js";
import type { Format } from "../../model/format.js";
import type { Language } from "../../model/language.js";
import type { Check } from "../../model/plugin.js";
import type { Toolchain } from "../../model/toolchain.js";
import type { Writer } from "../../model/writer.js";
import { validate } from "../../project/config/validate.js";
import type { Findings } from "../../text/diagnostics/diagnostic.js";
import { Unspellable } from "../../text/mapped-text.js";
import {
  apiShape,
  conventionsShape,
  diagnosticShape,
  doctestSupportShape,
  documentShape,
  resultShapes,
} from "./shapes.js";

const REPORT_IT = "Mend the plugin, or remove it from `plugins`. DOCMEND_TRACE=1 shows where it failed.";

/** Not by `instanceof`: a plugin may have imported another copy of docmend. */
export function helpOf(error: unknown): string | undefined {
  const help = error instanceof Error && "help" in error ? error.help : undefined;
  return typeof help === "string" ? help : undefined;
}

/** Returns the value itself, whose methods may need their `this`. */
function expect<T>(shape: z.ZodType | undefined, value: T, name: string): T {
  const result = shape && validate(shape, value, name);
  if (result && "faults" in result) throw new Error(result.faults.map(({ message }) => message).join("; "));
  return value;
}

const checkingReports = <Context extends Findings>(context: Context): Context => ({
  ...context,
  report: (diagnostic) => context.report(expect(diagnosticShape, diagnostic, "diagnostic")),
  note: (remark) => context.note(String(remark)),
});

/** Wraps what one plugin adds, so that any failure in it is one message that names it. */
export class Guard {
  constructor(private readonly plugin: string) {}

  /** Runs `task`, which may or may not be asynchronous. `part` completes "failed in …". */
  run<T>(part: string, task: () => T, shape?: z.ZodType): T {
    const fail = (error: unknown): never => {
      throw this.#blame(part, error);
    };
    try {
      const result = task();
      if (!(result instanceof Promise)) return expect(shape, result, "result");
      return result.then((value) => expect(shape, value, "result")).catch(fail) as T;
    } catch (error) {
      return fail(error);
    }
  }

  writer(writer: Writer): Writer {
    const part = `its writer "${writer.name}"`;
    return {
      name: writer.name,
      write: (site, context) => this.run(part, () => writer.write(site, checkingReports(context))),
    };
  }

  check(check: Check): Check {
    return {
      rules: check.rules,
      run: (site, findings) => this.run("a check", () => check.run(site, checkingReports(findings))),
    };
  }

  language(language: Language): Language {
    const { name, extensions, fences, api } = language;
    const part = (method: string): string => `${method}() of its language "${name}"`;
    const load = async <T extends object>(method: string, task: () => Promise<T>, shape: z.ZodType) =>
      this.#methods(await this.run(part(method), task, shape), part);
    let support: ReturnType<Language["doctests"]> | undefined;
    return {
      name,
      extensions,
      fences,
      mayHoldDoctests: (text, info) =>
        this.run(part("mayHoldDoctests"), () => language.mayHoldDoctests?.(text, info) ?? true),
      doctests: () => (support ??= load("doctests", () => language.doctests(), doctestSupportShape)),
      api: api && ((context) => load("api", () => api.call(language, checkingReports(context)), apiShape)),
    };
  }

  format(format: Format): Format {
    const { name, extensions, makesPages } = format;
    const part = `its format "${name}"`;
    return {
      name,
      extensions,
      makesPages,
      read: (text, context) =>
        this.run(part, () => format.read(text, checkingReports(context)), documentShape),
    };
  }

  toolchain(toolchain: Toolchain): Toolchain {
    const part = (method: string): string => `${method}() of its toolchain "${toolchain.name}"`;
    return {
      name: toolchain.name,
      recognizes: (path) => this.run(part("recognizes"), () => toolchain.recognizes(path)),
      read: async (paths, context) => {
        const read = () => toolchain.read(paths, checkingReports(context));
        const conventions = await this.run(part("read"), read, conventionsShape);
        if (!conventions) return undefined;
        this.run(part("read"), () => expect(configSchema, conventions.config?.values ?? {}, "config.values"));
        return this.#methods(conventions, part);
      },
    };
  }

  #methods<T extends object>(object: T, part: (method: string) => string): T {
    return new Proxy({} as T, {
      get: (_empty, key) => {
        const member: unknown = Reflect.get(object, key);
        if (typeof member !== "function" || typeof key !== "string") return member;
        return (...args: unknown[]) =>
          this.run(part(key), () => member.apply(object, args), resultShapes[key]);
      },
    });
  }

  #blame(part: string, error: unknown): Error {
    // These two are answers that the doctest runner expects, and no failures.
    if (error instanceof FilterTimeout || error instanceof Unspellable) return error;
    if (error instanceof Error && error.name === "Unspellable") return new Unspellable(error.message);
    const message = `the plugin "${this.plugin}" failed in ${part}: ${messageOf(error)}`;
    const failure = new UserError(message, helpOf(error) ?? REPORT_IT);
    if (error instanceof Error) failure.stack = `${message}\n${error.stack}`;
    return failure;
  }
}
