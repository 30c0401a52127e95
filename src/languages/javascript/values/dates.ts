// Documentation shows a date as `Date.prototype.toString` does, cut short to taste.

const DATE =
  /\b(?:(?<weekday>Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?(?<month>Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6} (?<day>\d\d?),? (?<year>\d{4})\b(?: (?<time>\d\d:\d\d)(?<seconds>:\d\d)?(?<fraction>\.\d{3})?)?(?:(?<zone> GMT[+-]\d{4})(?: \([^()\n]{0,80}\))?)?/g;

export const DATE_AT_START = new RegExp(`^${DATE.source}`);

type Fields = Record<string, string | undefined>;

export const findDate = (text: string): number => text.search(DATE);

function spell(fields: Fields, shape: Fields): string {
  const part = (name: string, before = "", after = ""): string =>
    shape[name] && fields[name] ? before + fields[name] + after : "";
  const date = `${part("weekday", "", " ")}${fields.month} ${fields.day?.padStart(2, "0")} ${fields.year}`;
  return date + part("time", " ") + part("seconds") + part("fraction") + part("zone");
}

/** The dates of `actual`, each with the fields that its counterpart in `expected` shows. */
export function datesLike(expected: string, actual: string): string {
  const shapes = Array.from(expected.matchAll(DATE), (match) => match.groups ?? {});
  let index = 0;
  return actual.replace(DATE, (...match) => spell(match.at(-1), shapes[index++] ?? shapes[0] ?? {}));
}

/** One spelling for comparing. The zone goes, since it is that of the author's machine. */
export const plainDates = (text: string): string =>
  text.replace(DATE, (...match) => spell(match.at(-1), { ...match.at(-1), zone: undefined }));
