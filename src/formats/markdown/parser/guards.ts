// The parser takes quadratic time in a few things. These extensions count them, and stop it past a limit.
import type { Construct, Extension, TokenizeContext } from "micromark-util-types";
import { LIMITS } from "../../../base/limits.js";
import { occursMoreThan } from "./size.js";

export class PastLimit extends Error {
  constructor(
    message: string,
    public offset: number,
  ) {
    super(message);
  }
}

export const TOO_DEEP = `the Markdown here nests more than ${LIMITS.nestingDepth} levels deep`;

/** A construct that never matches. The parser calls `watch` wherever it would try it. */
export function watcher(
  characters: string,
  watch: (context: TokenizeContext) => void,
): Record<number, Construct> {
  const construct: Construct = {
    tokenize(_effects, _ok, nok) {
      watch(this);
      return nok;
    },
  };
  return Object.fromEntries(Array.from(characters, (char) => [char.charCodeAt(0), construct]));
}

function containerGuard(): Extension {
  let line = 0;
  let opened = 0;
  return {
    document: watcher(">-+*0123456789", (context) => {
      const now = context.now();
      opened = now.line === line ? opened + 1 : 1;
      line = now.line;
      // The parser also tries a container where the text of the innermost one starts.
      if (opened > LIMITS.nestingDepth + 1) throw new PastLimit(TOO_DEEP, now.offset);
    }),
  };
}

/** Each paragraph, heading and cell is read in a context of its own. */
function markGuard(text: string, marks: string, limit: number): Extension {
  const counts = new WeakMap<TokenizeContext, number>();
  return {
    text: watcher(marks, (context) => {
      const { offset } = context.now();
      let run = 1;
      // The parser takes a run of emphasis marks in one step.
      while (run <= limit && "*_~".includes(text.charAt(offset)) && text[offset + run] === text[offset])
        run++;
      const count = (counts.get(context) ?? 0) + run;
      counts.set(context, count);
      if (count > limit)
        throw new PastLimit(
          `this paragraph has more than ${limit} of the marks ${[...marks].join(" ")}`,
          offset,
        );
    }),
  };
}

const MARK_LIMITS = [
  ["*_~", LIMITS.emphasisMarks],
  ["[]<", LIMITS.linkMarks],
  ["\\`&$", LIMITS.otherMarks],
] as const;
const LONG_ROW_OF_MARKERS = new RegExp(`^[-+*>\\d.) \\t]{${LIMITS.nestingDepth}}`, "m");

/** Only the guards that this text could trip, so that ordinary text pays nothing. */
export function guardsFor(text: string): Extension[] {
  const guards = MARK_LIMITS.filter(([marks, limit]) => occursMoreThan(text, marks, limit)).map(
    ([marks, limit]) => markGuard(text, marks, limit),
  );
  return LONG_ROW_OF_MARKERS.test(text) ? [...guards, containerGuard()] : guards;
}
