import { Parser } from "htmlparser2";

/** From the narrowest. Sphinx's themes mark their content by a role alone. */
const CONTAINERS = ["article", "main", "body"];

/** What a reader would call the page: without the navigation around it, or the commit and folder that its links name. */
export function contentOf(html: string, basePath: string): string {
  const ranges = new Map<string, { start: number; end: number }>();
  const open: (string | undefined)[] = [];
  const parser: Parser = new Parser({
    onopentag(name, { role }) {
      const kind = role === "main" && name !== "article" ? "main" : name;
      const isContainer = CONTAINERS.includes(kind);
      open.push(isContainer ? kind : undefined);
      if (isContainer && !ranges.has(kind)) ranges.set(kind, { start: parser.startIndex, end: html.length });
    },
    onclosetag() {
      const range = ranges.get(open.pop() ?? "");
      if (range) range.end = parser.endIndex;
    },
  });
  parser.end(html);
  const range = CONTAINERS.map((kind) => ranges.get(kind)).find(Boolean);
  return html
    .slice(range?.start, range?.end)
    .replace(/\b[\da-f]{40}\b/g, "")
    .replaceAll(basePath, "/");
}
