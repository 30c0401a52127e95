// GAPDoc's XML, as it stands in comments: among prose that is not XML, and with nobody to validate it.
import { LIMITS } from "../../base/limits.js";
import type { Range } from "../../text/text.js";

export interface XmlElement extends Range {
  kind: "element";
  name: string;
  attributes: Map<string, string>;
  children: XmlNode[];
  /** Between its tags. */
  content: Range;
  closed: boolean;
}

export interface XmlText extends Range {
  /** The range of `cdata` and `comment` is what lies between their marks; an `entity` has its own value. */
  kind: "text" | "cdata" | "entity" | "comment";
  value: string;
}

export type XmlNode = XmlElement | XmlText;

const ENTITIES = new Map(
  Object.entries({
    ...{ lt: "<", gt: ">", amp: "&", apos: "'", quot: '"', tlt: "<", tgt: ">", tamp: "&" },
    ...{ hash: "#", dollar: "$", percent: "%", tilde: "~", bslash: "\\", obrace: "{", cbrace: "}" },
    ...{ uscore: "_", circum: "^", nbsp: "\u00a0", ndash: "–", copyright: "©" },
    ...{ CC: "ℂ", ZZ: "ℤ", NN: "ℕ", PP: "ℙ", QQ: "ℚ", HH: "ℍ", RR: "ℝ" },
  }),
);
const ENTITY = /&(#x[\da-fA-F]{1,6}|#\d{1,7}|[A-Za-z][\w.-]{0,40});/g;
const TOKEN = new RegExp(
  `${/<!\[CDATA\[|<!--|<\?[^<>]*>|<(\/?)([A-Z]\w*)((?:\s+\w+\s*=\s*(?:"[^"]{0,500}"|'[^']{0,500}')){0,20})\s*(\/?)>/.source}|${ENTITY.source}`,
  "g",
);
const ATTRIBUTE = /(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Outside these, `<G>` is how older comments name an argument. */
const OUTERMOST = new Set(["ManSection", "Example", "Log", "Listing", "Ignore"]);
/** These hold text alone, so `<Group>` in them is output that its author did not escape. */
const VERBATIM = new Set(["Example", "Log", "Listing", "Verb"]);

/** An entity that the manual declares, such as `&GAP;` or a package's name, mostly stands for that name. */
function entityValue(name: string): string {
  if (!name.startsWith("#")) return ENTITIES.get(name) ?? name;
  const code = Number(name.replace("#", "0"));
  return code <= 0x10ffff ? String.fromCodePoint(code) : name;
}

function elementOf(name: string, written: string, range: Range, closed: boolean): XmlElement {
  const attributes = new Map(
    Array.from(written.matchAll(ATTRIBUTE), ([, key = "", double, single]) => [
      key,
      (double ?? single ?? "").replace(ENTITY, (_all, entity) => entityValue(entity)).replace(/\s+/g, " "),
    ]),
  );
  const content = { start: range.end, end: range.end };
  return { kind: "element", name, attributes, children: [], content, closed, ...range };
}

/** Never fails: a tag that is out of place is text, and an element that is left open ends with its parent. */
export function parseXml(text: string): XmlNode[] {
  const top: XmlNode[] = [];
  const open: XmlElement[] = [];
  let done = 0;
  const add = (node: XmlNode, before: number, after: number): void => {
    const siblings = open.at(-1)?.children ?? top;
    if (before > done)
      siblings.push({ kind: "text", start: done, end: before, value: text.slice(done, before) });
    if (node.end > node.start) siblings.push(node);
    done = after;
  };
  const closeFrom = (depth: number, start: number, end: number): void => {
    add({ kind: "text", start, end: start, value: "" }, start, end);
    for (const element of open.splice(depth)) [element.content.end, element.end] = [start, end];
  };

  const tokens = new RegExp(TOKEN);
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token, slash, name = "", attributes = "", empty, entity] = match;
    const range = { start: match.index, end: tokens.lastIndex };
    const inner = open.at(-1)?.name;
    if (token === "<![CDATA[" || token === "<!--") {
      const close = text.indexOf(token === "<!--" ? "-->" : "]]>", range.end);
      const end = close < 0 ? text.length : close;
      tokens.lastIndex = end + 3;
      const kind = token === "<!--" ? "comment" : "cdata";
      add({ kind, start: range.end, end, value: text.slice(range.end, end) }, range.start, end + 3);
    } else if (entity) add({ kind: "entity", ...range, value: entityValue(entity) }, range.start, range.end);
    else if (inner && VERBATIM.has(inner) && !(slash && name === inner)) continue;
    else if (name === "") add({ kind: "comment", ...range, value: "" }, range.start, range.end);
    else if (slash) {
      const own = open.findLastIndex((element) => element.name === name);
      // A slip such as <M>k</A> must not turn the rest of the text into maths.
      const depth = own < 0 && name.length === 1 && inner?.length === 1 ? open.length - 1 : own;
      const element = open[depth];
      if (element) element.closed = true;
      if (element) closeFrom(depth, range.start, range.end);
    } else if (inner ? open.length < LIMITS.nestingDepth / 4 : OUTERMOST.has(name)) {
      const element = elementOf(name, attributes, range, empty === "/");
      add(element, range.start, range.end);
      if (!element.closed) open.push(element);
    }
  }
  closeFrom(0, text.length, text.length);
  return top;
}

export const textOf = (node: XmlNode): string =>
  node.kind === "element" ? node.children.map(textOf).join("") : node.kind === "comment" ? "" : node.value;

export const isElement = (node: XmlNode | undefined, ...names: string[]): node is XmlElement =>
  node?.kind === "element" && names.includes(node.name);
