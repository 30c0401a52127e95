// Turns what Node prints into the notation that the author uses for the same kind of value.
import { applyEdits, type TextEdit } from "../../../text/text.js";
import { insert } from "../edits.js";
import { quoteOf } from "./style.js";
import { tokensOf } from "./tokens.js";
import { type Part, partsOf, spanOfParts, visitLists } from "./tree.js";

const NULL_PROTOTYPE = /^\[((Object|Module): null prototype|Arguments)\]/;
const COLLECTION = /^(Map|Set|\w+Array)$/;
export const ISO_DATE = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** `Map(1) { 'a' => 1 }` as `new Map([['a', 1]])`. */
function asConstructor(name: Part, body: Part): TextEdit[] {
  const { items = [] } = body;
  const entries = (name.text === "Map" ? items : []).flatMap(({ parts, start, end }) => {
    const at = parts.findIndex(({ text }) => text === "=>");
    const arrow = { start: parts[at - 1]?.end ?? start, end: parts[at + 1]?.start ?? end, text: ", " };
    return [insert(start, "["), arrow, insert(end, "]")];
  });
  if (items.length === 0) return [{ start: name.start, end: body.end, text: `new ${name.text}()` }];
  return [
    { start: name.start, end: body.start + 1, text: `new ${name.text}([` },
    ...entries,
    { start: body.end - 1, end: body.end, text: "])" },
  ];
}

/** With `asCode`, each value that has a constructor is written with it, whatever the old text has. */
export function inNotationOf(old: string, printed: string, asCode = false): string {
  const edits: TextEdit[] = [];
  const constructs = (name: string): boolean => asCode || old.includes(`new ${name}(`);
  visitLists(partsOf(printed) ?? [], (parts) => {
    const [first, second, third] = parts;
    const span = spanOfParts(parts);
    const head = printed.slice(span.start, Math.min(span.end, span.start + 40));
    if (!first || !second) return;
    if (NULL_PROTOTYPE.test(head) && !/null prototype|\[Arguments/.test(old))
      edits.push({ start: first.start, end: second.start, text: "" });
    else if (ISO_DATE.test(head) && constructs("Date")) {
      const day = /new Date\(.\d{4}-\d\d-\d\d.\)/.test(old) ? head.replace("T00:00:00.000Z", "") : head;
      const time = /:\d\dZ/.test(old) ? day.replace(".000Z", "Z") : day;
      edits.push({ ...span, text: `new Date(${quoteOf(old)}${time}${quoteOf(old)})` });
    } else if (COLLECTION.test(first.text) && second.text === "(" && third?.items) {
      if (constructs(first.text)) edits.push(...asConstructor(first, third));
      else if (new RegExp(`\\b${first.text.replaceAll("$", "\\$")} ?[[{]`).test(old))
        edits.push({ start: second.start, end: second.end, text: "" });
    }
  });
  const mark = /\bSymbol\((['"])/.exec(old)?.[1];
  const text = applyEdits(printed, edits);
  return mark ? text.replace(/\bSymbol\(([^()'"]+)\)/g, `Symbol(${mark}$1${mark})`) : text;
}

/** The classes of which a text shows an instance, with the fields of each. */
function instancesIn(text: string): { name: string; keys: string[] }[] {
  const found: { name: string; keys: string[] }[] = [];
  visitLists(partsOf(text) ?? [], ([name, body]) => {
    if (name && /^[A-Z_]/.test(name.text) && body?.text === "{" && !/^(Map|Set|Promise)$/.test(name.text))
      found.push({ name: name.text, keys: body.items?.flatMap(({ key }) => key ?? []) ?? [] });
  });
  return found;
}

/** The class whose inner fields `written` would show, where the old text shows none of them. */
export function exposedClass(old: string, written: string, printed: string): string | undefined {
  const isCall = /^(new )?[A-Z][\w$.]*\(/.test(old) && !old.includes("{");
  const isAdded = (text: string): boolean => written.includes(text) && !old.includes(text);
  return instancesIn(printed).find(
    ({ name, keys }) =>
      keys.some((key) => /^_|^\[?Symbol\(/.test(key) && isAdded(key)) ||
      ((isCall || /^_|Impl$/.test(name)) && isAdded(`${name} {`)),
  )?.name;
}

/** Whether a value holds something like `Ok(2)` or `Nothing`. */
export const showsVariant = (value: string): boolean =>
  /[A-Z]/.test(value) &&
  tokensOf(value).some(
    ({ kind, text }, at, all) =>
      kind === "word" &&
      /^(?!NaN$|Infinity$)[A-Z]/.test(text) &&
      all[at - 1]?.text !== "new" &&
      /^[(,\])}]?$/.test(all[at + 1]?.text ?? ""),
  );

/** `Ok(2)` for `Result.Ok(2)`, where the old text leaves such prefixes out. */
export const unqualified = (old: string, worded: string): string =>
  /\b[A-Z]\w*\.[A-Z]/.test(old) ? worded : worded.replace(/(?<=^|[\s[(])[A-Z]\w*\.(?=[A-Z]\w*(?:\(|$))/g, "");
