import { codeBlock } from "./markup/code-block.js";

/** A fault in a template. `offset` counts from 0. */
export class TemplateError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Makes a value plain text in the place where the template's text goes. */
type Escape = (value: string) => string;
type Conversion = (value: string, escaped: Escape) => string;
type Part = string | { name: string; convert: Conversion };

const CONVERSIONS: Record<string, Conversion> = {
  s: (value, escaped) => escaped(value),
  v: (value, escaped) => escaped(JSON.stringify(value).replace(/[\u0085\u2028\u2029]/g, " ")),
  d: (value) => `\n${codeBlock(value)}\n`,
};

/** Parses `{}`, `{2}`, `{name}`, `{{` and `}}`, with `!s`, `!v` or `!d`. `names` gives the fields in order. */
export function parseTemplate(template: string, names: readonly string[]): Part[] {
  let automatic = 0;
  let explicit = false;
  const known = `the fields are ${names.join(", ")}`;

  function field(body: string, offset: number): Part {
    const [id = "", ...rest] = body.split("!");
    const conversion = rest.length > 0 ? rest.join("!") : "s";
    const convert = Object.hasOwn(CONVERSIONS, conversion) ? CONVERSIONS[conversion] : undefined;
    if (!convert) {
      throw new TemplateError(
        `unknown conversion "!${conversion}"; use !s, !v or !d`,
        offset + 1 + id.length,
      );
    }
    if (id === "") automatic++;
    else explicit = true;
    if (automatic > 0 && explicit)
      throw new TemplateError("{} is mixed with numbered or named fields", offset);
    const position = id === "" ? automatic : /^\d+$/.test(id) ? Number(id) : undefined;
    const name = position === undefined ? names.find((each) => each === id) : names[position - 1];
    if (name !== undefined) return { name, convert };
    const fault = position === undefined ? `unknown field "${id}"` : `field ${position} is out of range`;
    throw new TemplateError(`${fault}; ${known}`, offset);
  }

  return Array.from(
    template.matchAll(/\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+/g),
    ({ 0: token, 1: body, index }) => {
      if (body !== undefined) return field(body, index);
      if (token === "{" || token === "}") {
        throw new TemplateError(`unmatched "${token}"; write "${token}${token}" for the brace itself`, index);
      }
      return token === "{{" || token === "}}" ? token.charAt(0) : token;
    },
  );
}

/** The fields of each template, in the order that `{}` and `{2}` count. */
export const TEMPLATE_FIELDS = {
  comment_header: ["sitename", "errors", "warnings", "root"],
  fix_commit: ["count", "files"],
  deploy_commit: ["folder", "commit", "ref"],
  source_url: ["repository", "ref", "path", "line", "end_line"],
  edit_url: ["repository", "ref", "path"],
} as const;

export type TemplateName = keyof typeof TEMPLATE_FIELDS;

/** Values are inserted once and never scanned again. `escaped` spares blocks, which their fence protects. */
export function fillTemplate<Name extends TemplateName>(
  templates: Readonly<Record<NoInfer<Name>, string>>,
  name: Name,
  values: Record<(typeof TEMPLATE_FIELDS)[Name][number], string | number>,
  escaped: Escape = (value) => value,
): string {
  const byName: Record<string, string | number> = values;
  return parseTemplate(templates[name], TEMPLATE_FIELDS[name])
    .map((part) => (typeof part === "string" ? part : part.convert(String(byName[part.name]), escaped)))
    .join("");
}
