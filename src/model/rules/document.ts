import type { Rule } from "./rule.js";

const rule = (name: string, summary: string, ...explanation: string[]): Rule => ({
  name,
  summary,
  explanation: explanation.join(" "),
});

export const DOCUMENT_RULES: Rule[] = [
  rule(
    "link",
    "A relative link, image or anchor leads nowhere",
    "Write links as paths from the file that holds them, such as `../guide.md#setup`, with the letter case",
    "of the target. docmend turns them into the site's URLs.",
  ),
  rule(
    "include",
    "A page includes a file that cannot be used",
    "The file is missing or outside the repository, lacks the part that is asked for, or includes the page in turn.",
    "Its examples are not checked. Correct the path, or make a generated file before docmend runs.",
    "The path starts where the site's generator looks for it.",
  ),
  rule(
    "unrendered",
    "The site uses something that only its own generator can render",
    "docmend runs no plugin, hook, template or component, so the pages that it builds lack what those add.",
    "There is one warning for each kind, at its first place. Set `builder` to publish the site as its own",
    "generator builds it; docmend still checks the examples and the links, and deploys the result.",
  ),
  rule(
    "linkcheck",
    "An external link does not answer",
    "With `linkcheck: true` each `http` and `https` link is requested, up to three times. A server that refuses",
    "robots (401, 403, 429) gives only a warning. Correct the URL, or add it to `linkcheck_ignore`.",
  ),
  rule(
    "reference",
    "An `@ref` or `@extref` link names nothing, or several things",
    "`@ref` must name one heading, one `@id`, or a docstring that a page includes. Where headings share a title,",
    "write one as `## [Setup](@id linux-setup)` and link to it with `[Setup](@ref linux-setup)`.",
    "`@extref` must name an entry of a project under `inventories`.",
  ),
  rule(
    "docs-block",
    "A name in `@docs` or `@autodocs` has no docstring to show",
    "The name or module is not defined in the files under `code`, has no docstring, or fits several definitions.",
    "Qualify it, or set `CurrentModule` in an `@meta` block above.",
  ),
  rule(
    "block-setting",
    "A setting of an `@` block cannot be used",
    "`@meta`, `@autodocs`, `@index` and `@contents` hold lines of the form `Key = value`. The key is unknown,",
    "the value is of the wrong kind or names no page, or the fence lacks a word that it needs, as in `@raw html`.",
  ),
  rule(
    "example-block",
    "An `@example`, `@repl`, `@setup` or `@eval` block failed",
    "The code raised an error, ran out of time or ended its interpreter, or its language is not known.",
    "Blocks share variables only if they have the same name. To show an error on purpose, use `@repl`.",
  ),
  rule(
    "misplaced-block",
    "A docstring holds a block that works only in a page",
    "`@example`, `@docs` and their kin are not expanded in a docstring, so the code never runs.",
    "Move the block to a page, or make it a doctest.",
  ),
  rule(
    "duplicate-docstring",
    "A docstring is included twice",
    "References need one place to lead to. Remove one entry, or open its block with `@docs; canonical=false`.",
  ),
  rule(
    "missing-docstring",
    "No page includes a docstring",
    "`checkdocs` asks that the docstrings of `modules` are all in the manual. List the name in an `@docs` block,",
    "cover it with `@autodocs`, or narrow `checkdocs`.",
  ),
  rule(
    "detached-docstring",
    "A text looks like a docstring, but documents nothing",
    "A string documents only the definition that directly follows it. Remove the blank line or comment",
    "between them, or put `@doc` before the string.",
  ),
  rule(
    "duplicate-id",
    "Two places have the same `@id`",
    "An `@id` names one place in the whole site, and a `{#id}` one place in its page. Rename one of them.",
  ),
  rule(
    "citation",
    "A citation names no entry of the bibliography",
    "`[key](@cite)` needs an entry with that key in the BibTeX file that `bibliography.file` names, and an",
    "`@bibliography` block that lists the entry.",
  ),
  rule(
    "footnote",
    "A footnote is not defined, or is defined twice",
    "Each `[^name]` needs one `[^name]: text` in the same page or docstring. For the characters themselves,",
    "write `\\[^name]` or put them in backticks.",
  ),
  rule(
    "unterminated-fence",
    "A code fence is never closed",
    "The block takes in the text that follows it, and a doctest in it is misread. Close it on a line of its own,",
    "with as many marks as opened it and the same indentation. To show a fence in a fence, lengthen the outer one.",
  ),
  rule(
    "fence-tag",
    "The word after a fence is a slip for one that docmend acts on",
    "A block tagged `jldoctets` or `@exmaple` would be shown as plain code and never run.",
    "`docmend fix` corrects the word where only one is near.",
  ),
  rule(
    "empty-doctest",
    "A doctest has neither a prompt nor an output marker",
    "Nothing in the block is tested. Write a session with prompts, or a script followed by `# output`,",
    "or tag the fence as plain code.",
  ),
  rule(
    "admonition",
    "An admonition's type is not known",
    "The usual types are `note`, `info`, `tip`, `important`, `warning`, `caution`, `danger`, `compat`, `todo` and",
    "`details`. A slip for one of them is an error, which `docmend fix` corrects. Any other word is a warning,",
    "and is shown in the neutral style.",
  ),
  rule(
    "stray-dollar",
    "A dollar sign is neither maths nor escaped",
    "In a dialect whose pages can run code, `$` starts maths or an interpolation. Write `\\$` for the sign itself",
    "(`\\\\\\$` in a docstring that is not raw), and put maths in double backticks.",
  ),
  rule(
    "front-matter",
    "The front matter is not valid YAML",
    "The lines between the two `---` at the top of a page must be YAML. Correct the place that the message names.",
  ),
  rule(
    "navigation",
    "`pages` and the source folder disagree",
    "An entry of `pages` that names no page is an error. A page that `pages` leaves out is built, but no menu",
    "leads to it; list it, with `hidden: true` if that is meant, or add it to `exclude`.",
  ),
  rule(
    "output-path",
    "Two files would be written to the same path",
    "Paths that differ only in letter case are one file on Windows and macOS. With pretty URLs `a.md` and",
    "`a/index.md` are one file everywhere. Rename one of them.",
  ),
  rule(
    "needs-interpreter",
    "Only running the project's code could tell",
    "docmend reads source text, so it cannot see a binding that a macro makes, a computed setting, a generated",
    "page or another package's docstring. This is always a warning. Write the value out, or silence the place.",
  ),
];
