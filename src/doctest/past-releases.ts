// A changelog's examples show past releases, and a fix would rewrite history.

/** "History" and "news" may also be what a page is about, so they count only in capitals or at the top. */
const RECORDS = [
  /(^|\/)(change-?logs?|changes|release[-_]?notes|whats?[-_]?new)(\/|([-_.]v?[\d.x]+)?(\.\w+)?$)/i,
  /(^|\/)(HISTORY|NEWS)(\.\w+)?$/,
  /^(docs?\/)?(history|news)(\.\w+)?$/i,
];

export const isRecordOfReleases = (path: string): boolean => RECORDS.some((name) => name.test(path));
