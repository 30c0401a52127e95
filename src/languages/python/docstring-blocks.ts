import { posix } from "node:path";
import { type CodeBlock, noOptions } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import { MappedText } from "../../text/mapped-text.js";
import type { SourceFile } from "../../text/source-file.js";
import { stringValue, textLiterals } from "./literals.js";
import { type Definition, outline } from "./outline.js";
import { type Statement, type Token, tokenize } from "./tokens.js";

export interface DocstringBlock extends CodeBlock {
  /** Its definition may be dead when the module runs: it stands under `if` or `try`, or its name is defined again. */
  doubtful?: boolean;
}

type Placed = [first: Token | undefined, { path: string[]; doubtful: boolean; isAttribute?: boolean }];

/** A string alone on the line after an assignment documents that name, though Python does not keep it. */
function attributeDocstrings({ statements, children }: Definition, path: string[]): Placed[] {
  return statements.flatMap(({ tokens, indent }, at): Placed[] => {
    const above = statements[at - 1];
    const literals = above?.indent === indent && textLiterals(tokens);
    if (!above || !literals) return [];
    const [name, sign] = above.tokens.slice(
      above.tokens[0]?.text === "type" && above.tokens[1]?.kind === "name" ? 1 : 0,
    );
    const isApart = children.some(
      ({ start }) => (name?.start ?? 0) < start && start < (tokens[0]?.start ?? 0),
    );
    if (name?.kind !== "name" || !["=", ":"].includes(sign?.text ?? "") || isApart) return [];
    return [[literals[0], { path: [...path, name.text], doubtful: false, isAttribute: true }]];
  });
}

/** The docstrings that `doctest` can reach by name; what is defined inside a function it cannot. */
function reachable(
  definition: Definition,
  path: string[],
  doubtful: boolean,
  indents: Map<number, number>,
): Placed[] {
  const own: Placed[] = [[definition.docstring?.[0], { path, doubtful }]];
  if (definition.kind === "function") return own;
  const { children, statements } = definition;
  const indentOf = ({ start }: Definition): number => indents.get(start) ?? 0;
  const bodyIndent = Math.min(
    statements[0]?.indent ?? Infinity,
    children[0] ? indentOf(children[0]) : Infinity,
  );
  const counts = new Map<string, number>();
  for (const { name } of children) counts.set(name, (counts.get(name) ?? 0) + 1);
  const inDoubt = (child: Definition): boolean =>
    doubtful || counts.get(child.name) !== 1 || indentOf(child) > bodyIndent;
  return [
    ...own,
    ...attributeDocstrings(definition, path),
    ...children.flatMap((child) => reachable(child, [...path, child.name], inDoubt(child), indents)),
  ];
}

/** Runs of adjacent text literals that hold these marks. */
function literalsWith(marks: RegExp, { tokens }: Statement): Token[][] {
  const runs: Token[][] = [];
  tokens.forEach((token, at) => {
    if (token.kind !== "string") return;
    if (tokens[at - 1]?.kind === "string") runs.at(-1)?.push(token);
    else runs.push([token]);
  });
  return runs.filter((run) => textLiterals(run) && run.some(({ text }) => marks.test(text)));
}

/**
 * Each docstring with a prompt is one block, with its indentation, as `doctest` sees it.
 * Any other string with a prompt is a tentative block, since code may make it a docstring.
 */
export function docstringBlocks(file: SourceFile, context: ReadContext, marks = />>>/): DocstringBlock[] {
  const source = MappedText.of(file);
  const { statements, unclosed } = tokenize(source.text);
  if (unclosed) {
    context.report({
      rule: "doctest-syntax",
      severity: file.path.endsWith(".pyi") ? "warning" : "error",
      message: `this ${unclosed.text} is never closed, so the docstrings below it cannot be read`,
      help: "Close it, or add the file to `exclude` if it is not Python.",
      ...source.locate(unclosed),
    });
  }
  const moduleName = moduleNameOf(file.path);
  const indents = new Map(statements.map(({ tokens, indent }) => [tokens[0]?.start ?? 0, indent]));
  const docstrings = new Map(reachable(outline(statements, source.text.length), [], false, indents));
  const isStub = file.path.endsWith(".pyi");
  const strings = statements
    .flatMap((statement) => literalsWith(marks, statement))
    .filter(([first]) => !isStub || docstrings.has(first));
  return strings.map((literals) => {
    const placed = docstrings.get(literals[0]);
    // doctest runs neither of these.
    const certainty = isStub || placed?.isAttribute ? { inferred: true } : { doubtful: placed?.doubtful };
    const standing = placed
      ? { owner: placed.path.join(".") || moduleName, ...certainty }
      : { tentative: true };
    return {
      language: "python",
      text: stringValue(source, literals),
      origin: "code",
      options: noOptions(),
      ...standing,
    };
  });
}

export function moduleNameOf(path: string): string {
  const { dir, name } = posix.parse(path);
  return name === "__init__" ? posix.basename(dir) || name : name;
}
