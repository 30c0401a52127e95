/** A run of at least `least` backticks that is longer than any in the text. */
export const delimiterFor = (text: string, least: number): string =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

/** A Markdown block that no text can close. */
export function codeBlock(text: string, language = ""): string {
  const fence = delimiterFor(text, 3);
  return `${fence}${language}\n${text.replace(/\n$/, "")}\n${fence}`;
}
