import type { Docstring } from "../../model/api.js";
import type { Admonition } from "../../model/nodes.js";
import type { Expression } from "../../model/settings-syntax.js";
import { linesOf } from "../../text/text.js";
import { rivalsOf } from "../catalog.js";
import type { SiteContext } from "../context.js";
import type { Block, Draft } from "../draft.js";
import { type Finding, report, reportDoubt, type Spot, spotIn } from "../passage.js";
import type { Request } from "./requests.js";

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** One name to a line, without comments. A signature may go on while its brackets are open. */
function queriesOf(content: string): Expression[] {
  const text = content.replace(/#=[\s\S]*?(?:=#|$)|(?<=^|\s)(?:#|\/\/ ).*/g, blank);
  const queries: Expression[] = [];
  let start: number | undefined;
  let depth = 0;
  for (const line of linesOf(text)) {
    const written = line.text.trimEnd();
    if (written === "") continue;
    start ??= line.start + written.search(/\S/);
    depth += written.replace(/[^([{]/g, "").length - written.replace(/[^)\]}]/g, "").length;
    if (depth > 0 && line.end < text.trimEnd().length) continue;
    const end = line.start + written.length;
    queries.push({ text: text.slice(start, end), start, end });
    [start, depth] = [undefined, 0];
  }
  return queries;
}

function placeholder(query: string, title: string, why: string): Request {
  const node: Admonition = {
    type: "admonition",
    kind: "warning",
    title,
    children: [
      {
        type: "paragraph",
        children: [
          { type: "inlineCode", value: query },
          { type: "text", value: ` ${why}.` },
        ],
      },
    ],
  };
  return { placeholder: node };
}

/** For a name that fits several definitions. */
export function ambiguity(query: string, rivals: readonly Docstring[]): Omit<Finding, "rule"> {
  const shown = rivals.slice(0, 10);
  return {
    message: `"${query}" is ambiguous: it may be ${shown.map(({ name }) => name).join(" or ")}`,
    help: "Write the qualified name, or set CurrentModule or Language in an @meta block.",
    related: shown.map(({ name, definition: { file, line } }) => ({
      file,
      line,
      message: `${name} is defined here`,
    })),
  };
}

/** The name in a query, without a signature. */
export const bareName = (query: string): string => query.replace(/(?<=[\p{L}\p{N}_!])[({][\s\S]*/u, "");

async function requestFor(
  query: string,
  spot: Spot,
  block: Block,
  draft: Draft,
  context: SiteContext,
): Promise<Request> {
  const { apis, hints } = context;
  const lookup = await apis.lookup(query, block.meta);
  const rule = "docs-block";
  if ("found" in lookup) {
    const rivals = rivalsOf(lookup);
    if (rivals.length === 1) return { lookup, spot, withMembers: true };
    report(spot, { rule, ...ambiguity(query, rivals) });
    return placeholder(query, "Missing docstring", "is ambiguous");
  }
  if ("unknown" in lookup) {
    draft.incomplete = true;
    reportDoubt(
      spot,
      `the docstring of ${query} is left out: ${lookup.unknown}`,
      "Link to it instead, or silence this line.",
      "docstring left out",
    );
    return placeholder(
      query,
      "Docstring not shown",
      "has no docstring that can be read from this project's source",
    );
  }
  const name = bareName(query);
  const scope = block.meta.CurrentModule ? ` in ${block.meta.CurrentModule}` : "";
  if (lookup.missing === "undocumented") {
    const help =
      name === query
        ? "Write one, or remove this line."
        : "A signature must be written as it is in the definition.";
    report(spot, { rule, message: `${query} has no docstring`, help });
  } else {
    const help = hints.suggest(
      name,
      apis.namesLike(name),
      "Qualify the name, set CurrentModule in an @meta block, or add its file to `code`.",
    );
    report(spot, { rule, message: `${query} is not defined${scope}`, help });
  }
  return placeholder(query, "Missing docstring", "has no docstring");
}

export async function readDocsBlock(block: Block, draft: Draft, context: SiteContext): Promise<Request[]> {
  const { content } = block.fence;
  const requests: Request[] = [];
  for (const query of queriesOf(content.text))
    requests.push(
      await requestFor(query.text, spotIn(block.spot.passage, content, query), block, draft, context),
    );
  return requests;
}
