import { spans } from "./spans.js";

/** One of the theme's 16 colours, or a CSS colour. */
type Colour = number | string;

interface Pen {
  styles: Set<string>;
  foreground?: Colour;
  background?: Colour;
}

// A control sequence, a command to the terminal such as a hyperlink, or any other escape.
const ESCAPE = "\x1b";
const SEQUENCE = new RegExp(
  `${ESCAPE}(?:\\[([0-?]*)[ -/]*([@-~])|\\][^\x07${ESCAPE}\\n]*\x07?|[ -/]*[0-~]?)`,
  "g",
);

const STYLE_ON: Record<number, string> = {
  1: "bold",
  2: "dim",
  3: "italic",
  4: "underline",
  7: "inverse",
  9: "strike",
};
const STYLES_OFF: Record<number, string[]> = {
  22: ["bold", "dim"],
  23: ["italic"],
  24: ["underline"],
  27: ["inverse"],
  29: ["strike"],
};

const rgb = (parts: number[]): string => `rgb(${parts.map((part) => Math.min(part, 255)).join(" ")})`;

/** xterm's 256 colours: 16 named ones, a cube of 6 by 6 by 6, and greys. */
function indexedColour(index: number): Colour {
  if (index < 16) return index;
  if (index >= 232) return rgb(Array(3).fill(8 + (index - 232) * 10));
  const levels = [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6);
  return rgb(levels.map((level) => level && 55 + level * 40));
}

function obey(pen: Pen, parameters: string): void {
  const codes = parameters.split(/[;:]/).map((code) => Number.parseInt(code, 10) || 0);
  let at = 0;
  const next = (): number => codes[at++] ?? 0;
  while (at < codes.length) {
    const code = next();
    const [group, digit] = [Math.floor(code / 10), code % 10];
    const side = group === 3 || group === 9 ? "foreground" : group === 4 || group === 10 ? "background" : "";
    if (code === 0) Object.assign(pen, { styles: new Set(), foreground: undefined, background: undefined });
    else if (STYLE_ON[code]) pen.styles.add(STYLE_ON[code]);
    else if (side === "") for (const style of STYLES_OFF[code] ?? []) pen.styles.delete(style);
    else if (digit < 8) pen[side] = digit + (group >= 9 ? 8 : 0);
    else if (digit === 9) pen[side] = undefined;
    else pen[side] = next() === 5 ? indexedColour(next()) : rgb([next(), next(), next()]);
  }
}

function attributesOf({ styles, foreground, background }: Pen): string {
  const classes = Array.from(styles, (style) => `ansi-${style}`);
  const css = (colour: Colour): string => (typeof colour === "number" ? `var(--ansi-${colour % 8})` : colour);
  const rules: string[] = [];
  if (foreground !== undefined) rules.push(`color:${css(foreground)}`);
  if (background !== undefined) {
    classes.push("ansi-ground");
    rules.push(`--ground:${css(background)}`);
  }
  return [
    classes.length > 0 && `class="${classes.join(" ")}"`,
    rules.length > 0 && `style="${rules.join(";")}"`,
  ]
    .filter(Boolean)
    .join(" ");
}

export const withoutAnsi = (text: string): string => text.replace(SEQUENCE, "");

/** A progress bar returns to the line's start and writes over itself; what stays is the last it wrote. */
const lastOverwrite = (line: string): string => line.split("\r").findLast(Boolean) ?? "";

/** What a terminal would show for this output, as HTML with the same lines. */
export function ansiToHtml(output: string): string {
  const text = output.includes("\r") ? output.split("\n").map(lastOverwrite).join("\n") : output;
  const pen: Pen = { styles: new Set() };
  let html = "";
  let done = 0;
  for (const match of text.matchAll(SEQUENCE)) {
    html += spans(attributesOf(pen), text.slice(done, match.index));
    if (match[2] === "m") obey(pen, match[1] ?? "");
    done = match.index + match[0].length;
  }
  return html + spans(attributesOf(pen), text.slice(done));
}
