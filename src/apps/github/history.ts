// What the summary comment remembers of the last push, so that the next one can say what was mended.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { clip } from "../../text/text.js";
import type { Finding, Outcome } from "./outcome.js";
import { digestOf } from "./scope.js";

/** The 1 is the version of the format. A history that cannot be read is simply not used. */
const HIDDEN = /\n<!-- docmend:1 history ([0-9a-f]+) -->\s*$/;

export const MOST_HISTORY_BYTES = 10_000;
const MOST_REMEMBERED = 200;

export type Remembered = [key: string, file: string, message: string];

export interface History {
  commit: string;
  baselined: number;
  open: Remembered[];
  /** What was open at the commit before, and is gone. */
  mended: Remembered[];
}

/** It holds no line number, since a push moves lines. */
const keyOf = ({ file, rule, example, message }: Finding): string =>
  digestOf(file, rule, example ?? message.replace(/\d+/g, "")).slice(0, 8);

const isList = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.every(
    (row) => Array.isArray(row) && row.length === 3 && row.every((cell) => typeof cell === "string"),
  );

export function readHistory(comment: string | undefined): History | undefined {
  try {
    const packed = Buffer.from(HIDDEN.exec(comment ?? "")?.[1] ?? "", "hex");
    const history: History = JSON.parse(inflateRawSync(packed, { maxOutputLength: 2 ** 20 }).toString());
    return isList(history.open) && isList(history.mended) ? history : undefined;
  } catch {
    return undefined;
  }
}

/** The comment's last line. Past its room it forgets findings, which are then never called mended. */
export function hiddenHistory(history: History): string {
  const packed = deflateRawSync(JSON.stringify(history)).toString("hex");
  if (packed.length < MOST_HISTORY_BYTES - 100) return `\n<!-- docmend:1 history ${packed} -->`;
  const half = (rows: Remembered[]): Remembered[] => rows.slice(0, rows.length >> 1);
  return hiddenHistory({ ...history, open: half(history.open), mended: half(history.mended) });
}

function goneFrom(open: readonly Remembered[], findings: readonly Finding[]): Remembered[] {
  const left = new Map<string, number>();
  for (const key of findings.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  return open.filter(([key]) => {
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count <= 0;
  });
}

/** `findings` are the outcome's, those to remember first. */
export function nextHistory(
  last: History | undefined,
  { commit, baselined = 0 }: Outcome,
  findings: readonly Finding[],
  isComplete: boolean,
): History {
  // A run that stopped early knows nothing of what is absent.
  if (last && !isComplete) return { ...last, mended: [] };
  const open = findings
    .slice(0, MOST_REMEMBERED)
    .map((each): Remembered => [keyOf(each), each.file, clip(each.message, 120)]);
  // What went into the baseline is still there.
  if (!last || baselined > last.baselined) return { commit, baselined, open, mended: [] };
  return {
    commit,
    baselined,
    open,
    mended: last.commit === commit ? last.mended : goneFrom(last.open, findings),
  };
}
