// Makes a written value right by changing only the parts of it that are wrong.
import { applyEdits, indentOf, type Range, type TextEdit } from "../../../text/text.js";
import { type Leeway, mendBareWord, mendLeaf } from "./leaves.js";
import { insertItems, removeItems } from "./list-edits.js";
import { restyle, type Style } from "./style.js";
import { samePrinted } from "./tokens.js";
import { type Item, type Part, partsOf, spanOfParts, withoutRemarks } from "./tree.js";

/** An object literal stands for an instance of any class but these. */
const NO_PLAIN_OBJECT = /^(Weak\w+|Map|Set|Promise|\w*ArrayBuffer|DataView|URL\w*|Headers)$/;

const isWildcard = ({ parts }: { parts: readonly Part[] }): boolean =>
  parts.length === 1 && parts[0]?.kind === "ellipsis";

const indentAt = (text: string, at: number): string =>
  indentOf(text.slice(text.lastIndexOf("\n", at) + 1, at));

class Mender {
  readonly #style: Style;

  constructor(
    /** With spaces in place of its remarks. */
    private readonly old: string,
    private readonly actual: string,
    private readonly style: Style,
    private readonly leeway: Leeway,
  ) {
    const oneLine = old.replace(/\[\s*\n\s*/g, "[").replace(/\n\s*/g, " ");
    this.#style = { ...style, old: oneLine };
  }

  #spell({ start, end }: Range): string {
    const margin = indentAt(this.actual, start);
    return restyle(this.actual.slice(start, end).replaceAll(`\n${margin}`, "\n"), this.#style);
  }

  #replace(stale: Range, right: Range): TextEdit[] {
    const text = this.#spell(right).replaceAll("\n", `\n${indentAt(this.old, stale.start)}`);
    return [{ start: stale.start, end: stale.end, text }];
  }

  #same(stale: Range, right: Range): boolean {
    return samePrinted(this.old.slice(stale.start, stale.end), this.actual.slice(right.start, right.end));
  }

  /** Undefined where the two have nothing in common. */
  within(stale: readonly Part[], right: readonly Part[]): TextEdit[] | undefined {
    const [from, to] = [spanOfParts(stale), spanOfParts(right)];
    const written = this.old.slice(from.start, from.end);
    const leaf = mendLeaf(written, this.actual.slice(to.start, to.end), this.leeway);
    if (leaf !== undefined) return leaf === written ? [] : [{ ...from, text: leaf }];
    if (isWildcard({ parts: stale }) || this.#same(from, to)) return [];
    const [first, name, body] = [stale[0], right[0], right.at(-1)];
    if (stale.length === 1 && first?.items && body?.items && first.text === body.text) {
      const isInstance = right.length === 2 && body.text === "{" && /^\w/.test(name?.text ?? "");
      if (right.length === 1 || (isInstance && !NO_PLAIN_OBJECT.test(name?.text ?? "")))
        return this.#group(first, body);
    }
    const isAlike = (part: Part, at: number): boolean =>
      part.items || right[at]?.items ? part.text === right[at]?.text : part.kind === right[at]?.kind;
    if (stale.length < 2 || stale.length !== right.length || !stale.every(isAlike)) return undefined;
    return stale.flatMap((part, at) => this.#value([part], right.slice(at, at + 1)));
  }

  #value(stale: readonly Part[], right: readonly Part[]): TextEdit[] {
    const [from, to] = [spanOfParts(stale), spanOfParts(right)];
    const word = mendBareWord(this.old.slice(from.start, from.end), this.actual.slice(to.start, to.end));
    if (word !== undefined) return [{ ...from, text: word }];
    return this.within(stale, right) ?? this.#replace(spanOfParts(stale), spanOfParts(right));
  }

  #item(stale: Item, right: Item | undefined): TextEdit[] {
    if (!right) return [];
    if (stale.key === undefined || right.key === undefined || stale.value.length * right.value.length === 0)
      return this.#value(stale.parts, right.parts);
    const keyOf = ({ parts, value }: Item): Part[] => parts.slice(0, -value.length);
    if (stale.key === right.key) return this.#value(stale.value, right.value);
    const key = this.#spellItem({ ...right, end: spanOfParts(keyOf(right)).end });
    return [{ ...spanOfParts(keyOf(stale)), text: key }, ...this.#value(stale.value, right.value)];
  }

  /** With its key in quotes if the author's are. */
  #spellItem(item: Item): string {
    const text = this.#spell(item);
    const quotesKeys = item.key !== undefined && /[{,]\s*(['"])\w+\1:/.test(this.old);
    return quotesKeys ? text.replace(/^[\w$]+(?=:)/, `${this.#style.quote}$&${this.#style.quote}`) : text;
  }

  #group(group: Part, body: Part): TextEdit[] | undefined {
    const stale = group.items ?? [];
    const named = stale.filter((item) => !isWildcard(item));
    // An array literal says nothing of the array's own properties, such as the `index` of a match.
    const isList = group.text === "[" && !named.some(({ key }) => key !== undefined);
    const right = (body.items ?? []).filter(
      ({ key }, at) => !isList || key === undefined || at === 0 || key.endsWith("Error"),
    );
    if (named.length === 0 || right.length === 0) return undefined;
    if (group.text === "{" && [...named, ...right].every(({ key }) => key !== undefined))
      return this.#byKey(stale, right);
    return named.length < stale.length ? this.#aroundWildcard(stale, right) : this.#inOrder(stale, right);
  }

  #byKey(stale: readonly Item[], right: readonly Item[]): TextEdit[] {
    const unseen = new Map(right.map((item) => [item.key, item]));
    const edits: TextEdit[] = [];
    const gone: Item[] = [];
    for (const item of stale.filter((each) => !isWildcard(each))) {
      edits.push(...this.#item(item, unseen.get(item.key)));
      if (!unseen.delete(item.key)) gone.push(item);
    }
    const isOpen = stale.some(isWildcard) || /\/\/ ?(\.\.\.|…)/.test(this.style.old);
    const isShown = ({ start }: Item): boolean =>
      this.old.includes("Symbol") || !/^\[?Symbol\(/.test(this.actual.slice(start, start + 8));
    const added = isOpen ? [] : [...unseen.values()].filter(isShown);
    return [...edits, ...this.#exchange(stale, gone, added, stale.length)];
  }

  #inOrder(stale: readonly Item[], right: readonly Item[]): TextEdit[] {
    const most = stale.length === right.length ? 0 : Math.min(stale.length, right.length);
    const agree = (at: number): boolean => this.#same(stale.at(at) as Item, right.at(at) as Item);
    let [head, tail] = [0, 0];
    while (head < most && agree(head)) head++;
    while (head + tail < most && agree(-1 - tail)) tail++;
    const middle = (items: readonly Item[]): Item[] => items.slice(head, items.length - tail);
    return this.#exchange(stale, middle(stale), middle(right), stale.length - tail);
  }

  /** New items take the places of those that go, and the rest of them stand before `index`. */
  #exchange(
    items: readonly Item[],
    gone: readonly Item[],
    added: readonly Item[],
    index: number,
  ): TextEdit[] {
    const more = added.slice(gone.length).map((item) => this.#spellItem(item));
    return [
      ...gone.flatMap((item, at) => this.#item(item, added[at])),
      ...removeItems(this.old, items, new Set(gone.slice(added.length))),
      ...insertItems(this.old, items, index, more),
    ];
  }

  #aroundWildcard(stale: readonly Item[], right: readonly Item[]): TextEdit[] | undefined {
    const at = stale.findIndex(isWildcard);
    const [head, tail] = [stale.slice(0, at), stale.slice(at + 1)];
    if (tail.some(isWildcard) || head.length + tail.length > right.length) return undefined;
    return [
      ...head.flatMap((item, index) => this.#item(item, right[index])),
      ...tail.flatMap((item, index) => this.#item(item, right.at(index - tail.length))),
    ];
  }
}

/** `style.old` made to say what `actual` does, and so unchanged if it is right. Undefined if none of it can stay. */
export function mendValue(actual: string, style: Style, leeway: Leeway = {}): string | undefined {
  const old = withoutRemarks(style.old);
  const [stale, right] = [partsOf(old), partsOf(actual)];
  const edits = stale?.length && right?.length && new Mender(old, actual, style, leeway).within(stale, right);
  return edits ? applyEdits(style.old, edits) : undefined;
}
