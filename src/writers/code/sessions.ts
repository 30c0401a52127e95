import type { Code } from "mdast";

/** How a language's interactive sessions are written. */
interface SessionForm {
  grammar: string;
  /** Fence tags, besides the grammar's name. */
  tags: string[];
  /** Tags that hold sessions alone; under the others a session must start with a prompt. */
  sessionTags?: string[];
  prompt: RegExp;
  /** The prompt before a further line of input, if this line is one. */
  continuation: (line: string, previous: Part) => string | undefined;
  /** The line after which a script's output follows. */
  outputMarker?: RegExp;
}

/** A line of a block. Output has no prompt; a script's input has an empty one. */
export interface Part {
  prompt?: string;
  text: string;
}

const starting = (prompt: RegExp) => (line: string) => prompt.exec(line)?.[0];

const node = {
  prompt: /^>(?: |$)/,
  continuation: starting(/^(?:\.\.\.|\|)(?: |$)/),
  outputMarker: /^\/\/ output\s*$/,
};

const FORMS: SessionForm[] = [
  {
    grammar: "python",
    tags: ["py", "python3", "py3"],
    sessionTags: ["pycon", "python-repl", "python-console", "doctest"],
    prompt: /^ *>>>(?: |$)/,
    continuation: starting(/^ *\.\.\.(?: |$)/),
  },
  {
    grammar: "julia",
    tags: ["jl"],
    sessionTags: ["julia-repl", "jlcon", "jldoctest"],
    prompt: /^(?:julia|shell|help\?|(?:\([^()\n]*\) )?pkg)>(?: |$)/,
    continuation: starting(/^ {7}/),
    outputMarker: /^# output\s*$/,
  },
  {
    grammar: "gap",
    tags: [],
    sessionTags: ["gap-repl", "gap-console"],
    prompt: /^(?:gap|brk(?:_\d+)?)>(?: |$)/,
    continuation: starting(/^>(?: |$)/),
  },
  {
    grammar: "bash",
    tags: ["sh", "shell", "zsh"],
    sessionTags: ["console", "shell-session", "sh-session", "shellsession", "terminal"],
    prompt: /^\$(?: |$)/,
    continuation: (line, { text }) => /^>(?: |$)/.exec(line)?.[0] ?? (text.endsWith("\\") ? "" : undefined),
  },
  { grammar: "javascript", tags: ["js", "mjs", "cjs", "node"], ...node },
  { grammar: "typescript", tags: ["ts", "mts", "cts"], ...node },
];

const FORM_OF_TAG = new Map(
  FORMS.flatMap((form) =>
    [form.grammar, ...form.tags, ...(form.sessionTags ?? [])].map((tag) => [tag, form] as const),
  ),
);
const OTHER_NAMES = new Map(
  Object.entries({ jsonc: "json", "c++": "cpp", "c#": "csharp", make: "makefile" }),
);

/** The name of the grammar for a fence's tag, which is in lower case. */
export const grammarOf = (tag: string): string =>
  FORM_OF_TAG.get(tag)?.grammar ?? OTHER_NAMES.get(tag) ?? tag;

function splitSession(lines: readonly string[], form: SessionForm): Part[] {
  let previous: Part | undefined;
  return lines.map((line) => {
    const isReading = previous?.prompt !== undefined;
    const prompt =
      form.prompt.exec(line)?.[0] ?? (previous && isReading ? form.continuation(line, previous) : undefined);
    previous = { prompt, text: line.slice(prompt?.length) };
    return previous;
  });
}

/** Tells input from output, line by line. Undefined for code that is neither a session nor a script with output. */
export function splitBlock(code: string, tag: string): Part[] | undefined {
  const form = FORM_OF_TAG.get(tag);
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

/** `jldoctest; setup = …` and `js{1,3}` name a language too. */
export const tagOf = ({ lang }: Code): string =>
  /^(?:\{\.)?([^;{},]*)/.exec(lang ?? "")?.[1]?.toLowerCase() ?? "";

/** JavaScript and TypeScript are one language to docmend, and a signature may have types. */
export const signatureTag = (language: string): string =>
  language === "javascript" ? "typescript" : language;
