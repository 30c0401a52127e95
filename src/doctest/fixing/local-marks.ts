// Parts of an output that two runs on this machine may share, but that are wrong anywhere else.
import { existsSync } from "node:fs";
import { homedir, hostname, release, userInfo } from "node:os";
import { isAbsolute } from "node:path";

export interface LocalMark {
  /** Completes "the output holds …". */
  what: string;
  text: string;
}

const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
/** Names that are also ordinary words in an output. */
const COMMON_NAMES = /^(root|user|admin|runner|node|test|localhost|ubuntu|docker|build|app|dev)$/i;

/** Today in the usual notations. `time` holds the wall clock in its UTC fields. */
function datesOf(time: Date): string[] {
  const [year, month, day] = [time.getUTCFullYear(), time.getUTCMonth() + 1, time.getUTCDate()];
  const [mm, dd] = [month, day].map((part) => String(part).padStart(2, "0"));
  const name = MONTHS[month - 1] ?? "";
  return [
    ...["-", "/", ".", ""].flatMap((mark) =>
      [
        [year, mm, dd],
        [dd, mm, year],
        [mm, dd, year],
      ].map((parts) => parts.join(mark)),
    ),
    `${year}, ${month}, ${day}`,
    `${month}/${day}/${year}`,
    `${mm}/${dd}/${year % 100}`,
    ...[name, name.slice(0, 3)].flatMap((word) =>
      [day, dd, ` ${day}`].flatMap((each) => [`${each} ${word}`, `${word} ${each}`]),
    ),
  ];
}

function clockMarks(shiftsClock: boolean): LocalMark[] {
  const now = new Date();
  const times = [now, new Date(now.getTime() - now.getTimezoneOffset() * 60_000)];
  const dates = times.flatMap(datesOf).map((text) => ({ what: "today's date", text }));
  if (shiftsClock) return dates;
  return [...dates, { what: "the current year", text: String(now.getFullYear()) }];
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no entry in the list of users.
    return "";
  }
}

/** A path such as /app could be part of any text. */
const isTelling = (path: string): boolean => isAbsolute(path) && path.split(/[\\/]/).length > 2;

export function localMarks(
  root: string,
  env: Readonly<Record<string, string>>,
  shiftsClock: boolean,
): LocalMark[] {
  const names = [
    { what: "this machine's name", text: hostname() },
    { what: "the user's name", text: userName() },
    { what: "the version of this machine's system", text: release() },
  ];
  const paths = [
    { what: "the path of this checkout", text: root },
    { what: "the path of the home folder", text: homedir() },
    ...Object.entries(env).map(([name, text]) => ({
      what: `the value of the environment variable ${name}`,
      text,
    })),
  ];
  return [
    ...paths.filter(({ text }) => isTelling(text)),
    ...names.filter(({ text }) => text.length > 3 && !COMMON_NAMES.test(text)),
    ...clockMarks(shiftsClock),
  ];
}

const LONG_PATH = /(?<![\w:/.])(?:[A-Z]:)?(?:[\\/]+[\w.@+~-]+){3,}/g;

/** Paths that exist here, such as that of an interpreter or of an installed package. */
export const pathsIn = (text: string): LocalMark[] =>
  (text.match(LONG_PATH) ?? [])
    .filter((path) => existsSync(path))
    .map((path) => ({ what: "a path of this machine", text: path }));

const DAY_SECONDS = 86_400;

/** Counts of seconds since 1970, or of parts of a second, that name this day or so: the time of a checkout's files. */
export const timestampsIn = (text: string): LocalMark[] =>
  (text.match(/(?<![\d.])\d{10}(\d{3}){0,3}(?!\d)/g) ?? [])
    .filter((digits) => Math.abs(Number(digits.slice(0, 10)) - Date.now() / 1000) < DAY_SECONDS)
    .map((digits) => ({ what: "a timestamp of today", text: digits }));

/** Whether the text holds the mark as a whole, and not as a part of a longer word or number. */
export function holds(text: string, { text: mark }: LocalMark): boolean {
  const joins = (a = "", b = ""): boolean => /^(\d\d|[a-z]{2})$/i.test(a + b);
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1))
    if (!joins(text[at - 1], mark[0]) && !joins(mark.at(-1), text[at + mark.length])) return true;
  return false;
}
