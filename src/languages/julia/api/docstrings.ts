import { capitalized } from "../../../base/words.js";
import { parseMarkdown } from "../../../formats/markdown/parse.js";
import type { ApiContext, Docstring } from "../../../model/api.js";
import type { Diagnostic } from "../../../text/diagnostics/diagnostic.js";
import type { MappedText } from "../../../text/mapped-text.js";
import type { Range } from "../../../text/text.js";
import { type JuliaSource, needsJulia } from "../source.js";
import type { Category } from "../syntax/definitions.js";
import { NAME_START } from "../syntax/names.js";
import { stringValue } from "../syntax/strings.js";
import { type Nodes, spanOf } from "../syntax/tree.js";
import { type Binding, type Bindings, bindingIn, bindingOf, definitionOf, fullNameOf } from "./bindings.js";
import { type Field, Interpolations, placeholder, type Subject } from "./interpolation.js";
import { type Method, readMethod } from "./methods.js";
import { type Defined, type Module, type Placed, withoutMain } from "./module.js";

const STARTS_AS_NAME = new RegExp(NAME_START, "u");

/** A docstring, and what Julia files it under. */
export interface Entry {
  docstring: Docstring;
  binding: Binding;
  method: Method | undefined;
  module: Module;
}

function categoryOf(binding: Binding, bindings: Bindings): Category {
  const target = bindings.aliasOf(binding) ?? binding;
  const { category, value } = definitionOf(target) ?? {};
  if (target.name.startsWith("@")) return "macro";
  if (target.module) return "module";
  // `const Points = Vector{Point}` names a type.
  if (category)
    return value?.at(-1)?.text === "{" || value?.some(({ text }) => text === "where") ? "type" : category;
  return /^\p{Lu}/u.test(target.name) ? "type" : "function";
}

/** Documenter's anchor and label for a binding, or for one of its methods. */
export function identify(
  binding: Binding,
  method: Method | undefined,
  scope: Module,
  bindings: Bindings,
): { anchor: string; label: string; key: string } {
  const { name } = binding;
  // Seen from inside, a package is its own parent.
  const owner = binding.owner || (scope.name === "Main" ? "" : name);
  const isOperator = !STARTS_AS_NAME.test(name);
  const quoted = name === "==" || name === ":" ? `:(${name})` : `:${name}`;
  const base = owner === "" || owner === "Main" ? name : `${owner}.${isOperator ? quoted : name}`;
  const key = method ? `${base}-${method.printed}` : base;
  if (method && !method.isPlainUnion)
    return { anchor: key, label: name.startsWith("@") ? "Macro" : "Method", key };
  return { anchor: base, label: capitalized(categoryOf(binding, bindings)), key };
}

export class DocstringReader {
  readonly #interpolations: Interpolations;

  constructor(
    private readonly bindings: Bindings,
    private readonly context: ApiContext,
  ) {
    this.#interpolations = new Interpolations(bindings);
  }

  /** Undefined where the text does not show what the docstring is attached to. */
  read({ item, source, module }: Placed): Entry | undefined {
    const definition = item.kind === "definition" ? { ...item.definition, source } : undefined;
    if (!item.doc || (!definition && item.kind !== "module")) return undefined;
    const binding = definition ? this.#bindingOf(definition, module) : bindingOf(module);
    const method = definition?.signature && readMethod(definition.signature, module, this.bindings);
    // A module's docstring is filed in the module itself, wherever it is written.
    const filedIn = binding.module ?? module;
    const isPublic = filedIn.public.has(binding.name);
    const isExported = filedIn.exported.has(binding.name) || binding.module !== undefined;
    const docstring: Docstring = {
      language: "julia",
      name: withoutMain(fullNameOf(binding)),
      module: withoutMain(filedIn.fullName),
      kind: categoryOf(binding, this.bindings),
      ...identify(binding, method, filedIn, this.bindings),
      signatures: [],
      exported: isExported || isPublic,
      ...(isPublic && !isExported && { publicOnly: true }),
      definition: source.text.locate({
        start: spanOf(item.doc).start,
        end: item.kind === "module" ? spanOf(item.doc).end : item.range.end,
      }),
      ...this.#text(item.doc, source, { binding, module, definition }),
    };
    return { docstring, binding, method, module: filedIn };
  }

  /** Documenter shows a field's text only through `FIELDS`, so it is no docstring that a page must include. */
  readField({ name, declaration, doc }: Field, type: Defined, subject: Subject): Docstring | undefined {
    const memberOf = withoutMain(fullNameOf(subject.binding));
    return (
      doc && {
        language: "julia",
        name: `${memberOf}.${name}`,
        module: withoutMain(subject.module.fullName),
        kind: "property",
        label: "Field",
        signatures: [],
        memberOf,
        exported: false,
        definition: type.source.text.locate({ start: doc.start, end: spanOf(declaration).end }),
        ...this.#text([doc], type.source, subject),
      }
    );
  }

  #bindingOf({ path }: Defined, module: Module): Binding {
    const name = path.at(-1) ?? "";
    const owner =
      path.length > 1 ? this.bindings.moduleOf(this.bindings.resolve(path.slice(0, -1), module)) : module;
    return (
      this.bindings.resolve(path, module) ??
      (owner ? bindingIn(owner, name) : { owner: path.slice(0, -1).join("."), name })
    );
  }

  /** A text that is computed is reported only if a page shows it. */
  #text(doc: Nodes, source: JuliaSource, subject: Subject): Pick<Docstring, "text" | "markdown" | "parse"> {
    const warnings: Diagnostic[] = [];
    const interpolate = (code: string, range: Range): string => {
      const known = this.#interpolations.textOf(code, subject);
      if (known !== undefined) return known;
      const message = `only a running Julia could compute this part of the docstring of ${withoutMain(fullNameOf(subject.binding))}, so it is shown as ${placeholder(code)}`;
      warnings.push({
        cause: "interpolation",
        ...needsJulia(
          source.text.locate(range),
          message,
          "Write the text out, or interpolate a constant that holds a literal.",
        ),
      });
      return placeholder(code);
    };
    const text = textOfExpression(doc, source.text, interpolate);
    const { context } = this;
    return {
      text,
      markdown: true,
      parse() {
        for (const warning of warnings) context.report(warning);
        return parseMarkdown(text.text, { dialect: context.config.dialect });
      },
    };
  }
}

/** After `@doc` any expression may give the text. */
function textOfExpression(
  doc: Nodes,
  source: MappedText,
  interpolate: (code: string, range: Range) => string,
): MappedText {
  const [literal] = doc;
  if (doc.length === 1 && literal?.kind === "string") return stringValue(source, literal, interpolate).text;
  const range = spanOf(doc);
  const text = interpolate(source.text.slice(range.start, range.end), range);
  return source.derive((builder) => builder.put(text, range.start, range.end));
}
