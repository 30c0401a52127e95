import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

/** How a file's bytes and text correspond. `encode` is exact for any text that `canEncode` accepts. */
export interface Encoding {
  name: string;
  encode(text: string): Buffer;
  canEncode(text: string): boolean;
}

export type Decoded =
  { text: string; encoding: Encoding } | { problem: string; help: string; line: number; column: number };

const LONE_SURROGATE = /\p{Surrogate}/u;
const SAVE_AS_UTF8 = "Save the file as UTF-8.";

function unicode(name: "UTF-8" | "UTF-16LE" | "UTF-16BE", mark: string): Encoding {
  return {
    name,
    canEncode: (text) => !LONE_SURROGATE.test(text),
    encode(text) {
      const bytes = Buffer.from(mark + text, name === "UTF-8" ? "utf8" : "utf16le");
      return name === "UTF-16BE" ? bytes.swap16() : bytes;
    },
  };
}

export const UTF8 = unicode("UTF-8", "");

function refuse(before: string, problem: string, help: string): Decoded {
  const lines = before.split(/\r\n?|\n/);
  return { problem, help, line: lines.length, column: (lines.at(-1) ?? "").length + 1 };
}

/** The first byte that does not survive decoding and encoding again. */
function firstLoss(bytes: Buffer, again: Buffer): number {
  const index = bytes.findIndex((byte, at) => byte !== again[at]);
  return index < 0 ? bytes.length : index;
}

function decodeUtf8(bytes: Buffer): Decoded {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = marked ? bytes.subarray(3) : bytes;
  const text = body.toString("utf8");
  if (isUtf8(body)) return { text, encoding: marked ? unicode("UTF-8", "\uFEFF") : UTF8 };
  const at = firstLoss(body, Buffer.from(text));
  const byte = (body[at] ?? body.at(-1) ?? 0).toString(16).toUpperCase();
  return refuse(
    body.toString("utf8", 0, at),
    `byte 0x${byte} is not valid UTF-8; the file is probably in a legacy code page such as Windows-1252`,
    SAVE_AS_UTF8,
  );
}

function decodeUtf16(bytes: Buffer, name: "UTF-16LE" | "UTF-16BE", marked: boolean): Decoded {
  const body = Buffer.from(bytes.subarray(marked ? 2 : 0, bytes.length - (bytes.length % 2)));
  const text = (name === "UTF-16BE" ? body.swap16() : body).toString("utf16le");
  const lone = text.search(LONE_SURROGATE);
  if (lone < 0 && bytes.length % 2 === 0) return { text, encoding: unicode(name, marked ? "\uFEFF" : "") };
  return refuse(
    lone < 0 ? text : text.slice(0, lone),
    `the bytes here are not valid ${name}; the file was probably cut short or edited as another encoding`,
    SAVE_AS_UTF8,
  );
}

async function decodeDeclared(bytes: Buffer, name: string): Promise<Decoded> {
  const { default: iconv } = await import("iconv-lite");
  const label = name.replace(/-(unix|dos|mac)$/i, "");
  if (!iconv.encodingExists(label)) {
    return refuse("", `the coding line names "${name}", which is not a known encoding`, SAVE_AS_UTF8);
  }
  const text = iconv.decode(bytes, label);
  const encode = (value: string): Buffer => iconv.encode(value, label);
  const canEncode = (value: string): boolean => iconv.decode(encode(value), label) === value;
  const unmapped = text.indexOf("\uFFFD");
  if (unmapped < 0 && encode(text).equals(bytes)) return { text, encoding: { name, encode, canEncode } };
  return refuse(
    unmapped < 0
      ? iconv.decode(bytes.subarray(0, firstLoss(bytes, encode(text))), label)
      : text.slice(0, unmapped),
    `the bytes here are not valid ${name}, the encoding that the coding line declares`,
    "Correct the coding line, or save the file as UTF-8 and remove that line.",
  );
}

/** PEP 263: a comment on the first line, or on the second below another comment or a blank line. */
function pythonCoding(bytes: Buffer): string | undefined {
  const head = bytes.toString("latin1", 0, 1024);
  const name = /^(?:[ \t\f]*(?:#.*)?(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(head)?.[1];
  return name === undefined || /^(utf[-_]?8|u8$)/i.test(name) ? undefined : name;
}

/** Undefined unless the bytes start as UTF-16 does. */
export function decodeIfUtf16(bytes: Buffer): Decoded | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return decodeUtf16(bytes, "UTF-16LE", true);
  if (first === 0xfe && second === 0xff) return decodeUtf16(bytes, "UTF-16BE", true);
  // No text starts with NUL beside an ASCII character, except UTF-16 without its mark.
  if (first && second === 0) return decodeUtf16(bytes, "UTF-16LE", false);
  if (first === 0 && second) return decodeUtf16(bytes, "UTF-16BE", false);
  return undefined;
}

/** For a file that is only read, never reported on or rewritten: invalid bytes become U+FFFD. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const wide = decodeIfUtf16(bytes);
  return wide && "text" in wide ? wide.text : bytes.toString("utf8").replace(/^\uFEFF/, "");
}

/** Decodes by what the file marks. It never guesses a code page, so that writing back loses nothing. */
export async function decode(bytes: Buffer, path: string): Promise<Decoded> {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe && third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    return refuse("", "the file is binary or in UTF-32", SAVE_AS_UTF8);
  }
  const wide = decodeIfUtf16(bytes);
  if (wide) return wide;
  const coding = /\.py[iw]?$/i.test(path) ? pythonCoding(bytes) : undefined;
  return coding ? decodeDeclared(bytes, coding) : decodeUtf8(bytes);
}
