import { joinStrings, quote, stringValue, type Token, tokensOf } from "./tokens.js";

const LINE_WIDTH = 80;

/** The quote that the first of these texts to hold a string uses. */
export function quoteOf(...texts: string[]): string {
  const first = texts.flatMap(tokensOf).find(({ kind, text }) => kind === "string" && !text.startsWith("`"));
  return first?.text.charAt(0) ?? "'";
}

export interface Style {
  /** The value that the new one replaces. */
  old: string;
  quote: string;
  /** Where the old value does not tell, write arrays as Node does: `[ 1, 2 ]`. */
  likeNode?: boolean;
}

/** Whether the old value has a space inside this kind of bracket; undefined if it does not show. */
function isSpaced(old: readonly Token[], bracket: string): boolean | undefined {
  const at = old.findIndex(
    ({ text }, index) => text === bracket && !/^[\]}]$/.test(old[index + 1]?.text ?? "]"),
  );
  return at < 0 ? undefined : old[at]?.end !== old[at + 1]?.start;
}

/** A printed value with the author's quotes and spacing, and on one line if it fits and the old one was. */
export function restyle(printed: string, style: Style): string {
  // A message within an error is free text.
  if (
    /Error(: |\])/.test(printed) &&
    tokensOf(printed).some(({ kind, text }) => kind === "word" && text.endsWith("Error"))
  )
    return printed;
  const old = tokensOf(style.old);
  const quotesKeys = old.some(({ text }, at) => /^['"]\w+['"]$/.test(text) && old[at + 1]?.text === ":");
  const wasTall = style.old.includes("\n");
  const tight = {
    array: !((wasTall ? undefined : isSpaced(old, "[")) ?? style.likeNode),
    object: isSpaced(old, "{") === false,
  };
  const tokens = joinStrings(tokensOf(printed));

  const spell = (oneLine: boolean): string =>
    tokens
      .map((token, at) => {
        const previous = tokens[at - 1];
        let gap = printed.slice(previous?.end ?? 0, token.start);
        if (oneLine && gap !== "") gap = " ";
        const inArray = previous?.text === "[" || token.text === "]";
        const inObject = previous?.text === "{" || token.text === "}";
        if (gap === " " && ((inArray && tight.array) || (inObject && tight.object))) gap = "";
        if (token.kind === "string") return gap + quote(stringValue(token.text), style.quote);
        const isKey =
          token.kind === "word" && tokens[at + 1]?.text === ":" && /^[{,]$/.test(previous?.text ?? "");
        return gap + (isKey && quotesKeys ? quote(token.text, style.quote) : token.text);
      })
      .join("");

  const line = spell(true);
  return !wasTall && !style.likeNode && line.length <= Math.max(LINE_WIDTH, style.old.length * 1.25)
    ? line
    : spell(false);
}
