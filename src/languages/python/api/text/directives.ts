import { isBlank, type Line } from "../../../../text/text.js";
import { type Block, described, isNote, note, text } from "../../../docstring-nodes.js";
import { type BlockReader, Cursor, from, joined, outdented, type Parser, rangeOfLines } from "./lines.js";
import { codeBlock, sectionHeading } from "./nodes.js";

const DIRECTIVE = /^\.\. +([\w:-]+?) ?::(?: +|$)/;
const CITATION = /^\.\. +\[([\w#*-]+)\](?: +|$)/;
const OPTION = /^:[\w-]+:( |$)/;

const CODE = new Set(["code", "code-block", "sourcecode"]);
const PYTHON = new Set(["doctest", "testcode", "ipython", "plot"]);
/** These show nothing in Sphinx, or a file that only a Sphinx project has. */
const HIDDEN =
  /^(testsetup|testcleanup|index|(current)?module|highlight|toctree|contents|raw|image|figure|(literal)?include|auto\w+|(section|module|code)author)$/;
const VERSIONS: Record<string, [kind: string, title: string]> = {
  versionadded: ["compat", "Added in version"],
  versionchanged: ["compat", "Changed in version"],
  versionremoved: ["warning", "Removed in version"],
  deprecated: ["warning", "Deprecated since version"],
};

/** Blank lines part equations, and one with `&` or `\\` is aligned, as in Sphinx. */
function equations(lines: Line[], parser: Parser): Block[] {
  const cursor = new Cursor(lines);
  const blocks: Block[] = [];
  for (cursor.skipBlank(); !cursor.done; cursor.skipBlank()) {
    const own = cursor.take((line) => !isBlank(line.text));
    // Sphinx's MathJax knows `multline`, and KaTeX does not.
    const tex = joined(own).replace(/(\\(?:begin|end))\{multline\*?\}/g, "$1{gathered}");
    const aligned = /(?<!\\)&|\\\\/.test(tex) && !tex.includes("\\begin");
    const value = aligned ? `\\begin{aligned}\n${tex}\n\\end{aligned}` : tex;
    blocks.push(parser.at(rangeOfLines(own), { type: "math", value }));
  }
  return blocks;
}

function directive(name: string, argument: Line, below: Line[], parser: Parser): Block[] {
  const cursor = new Cursor(outdented(below));
  const options = isBlank(below[0]?.text ?? "") ? [] : cursor.take((line) => OPTION.test(line.text));
  const body = outdented(cursor.lines.slice(cursor.at));
  const gap =
    options.length > 0
      ? [from(argument, argument.text.length)]
      : below.slice(0, 1).filter((line) => isBlank(line.text));
  const withArgument = (skipped = 0): Line[] => [...outdented([from(argument, skipped)]), ...gap, ...body];
  const title = argument.text.trim();

  if (HIDDEN.test(name) || options.some((line) => line.text.startsWith(":hide:"))) return [];
  if (name === "math") return equations(withArgument(), parser);
  if (CODE.has(name)) return [codeBlock(body, title || "python", parser)];
  if (PYTHON.has(name)) return body.length > 0 ? [codeBlock(body, "python", parser)] : [];
  if (name === "testoutput" || name === "parsed-literal") return [codeBlock(body, undefined, parser)];
  if (name === "rubric") return [sectionHeading(title, argument, parser)];
  if (Object.hasOwn(VERSIONS, name)) {
    const [kind = "", words = ""] = VERSIONS[name] ?? [];
    const version = title.split(" ", 1)[0] ?? "";
    return [
      note(kind, parser.blocks(withArgument(version.length)), version ? `${words} ${version}` : undefined),
    ];
  }
  if (isNote(name)) return [note(name, parser.blocks(withArgument()))];
  return [
    note(
      "note",
      parser.blocks(body),
      name === "admonition" || name === "topic" ? title : `${name} ${title}`.trim(),
    ),
  ];
}

/** What starts with two dots: a directive, a citation, or a comment or target, which shows nothing. */
export const readDirective: BlockReader = (cursor, parser) => {
  const line = cursor.peek();
  if (!/^\.\.( |$)/.test(line.text)) return undefined;
  const [marker, label] = CITATION.exec(line.text) ?? [];
  if (marker) return described([text(`[${label}]`)], parser.blocks(cursor.takeItem(marker.length)), " ");
  const [head, name = ""] = DIRECTIVE.exec(cursor.next().text) ?? [];
  const below = cursor.takeIndented();
  if (!head) return [];
  const blocks = directive(name.toLowerCase(), from(line, head.length), below, parser);
  return blocks.map((block) => (block.position ? block : parser.at(line, block)));
};

/** `!!! note "Title"`, in a docstring that also has sections. */
export const readAdmonition: BlockReader = (cursor, parser) => {
  const line = cursor.peek();
  const [head, name = "", title] = /^!!! +(\w+)(?: +"(.*)")?\s*$/.exec(line.text) ?? [];
  if (!head) return undefined;
  return [parser.at(line, note(name.toLowerCase(), parser.blocks(cursor.takeItem(head.length)), title))];
};
