import { print } from "./observe.js";

/** The convention of Deno's notebooks: a method that returns the value's forms by MIME type. */
const DISPLAY = Symbol.for("Jupyter.display");
const PNG = Buffer.from([0x89, 0x50, 0x4e, 0x47]);
const JPEG = Buffer.from([0xff, 0xd8, 0xff]);

const isSvg = (text: string): boolean => /^\s*(<\?xml[^>]*>\s*)?<svg[\s>]/.test(text);

async function offered(value: unknown): Promise<Record<string, unknown>> {
  if (typeof value === "string") return { "text/x-string": value, "image/svg+xml": isSvg(value) && value };
  if (value instanceof Uint8Array) {
    const bytes = Buffer.from(value);
    const startsWith = (magic: Buffer): boolean => bytes.subarray(0, magic.length).equals(magic);
    return { "image/png": startsWith(PNG) && bytes, "image/jpeg": startsWith(JPEG) && bytes };
  }
  const holder = Object(value);
  if (typeof holder[DISPLAY] === "function") return Object(await holder[DISPLAY]());
  const call = (method: string): unknown => typeof holder[method] === "function" && holder[method]();
  const markup = holder.outerHTML;
  if (typeof markup === "string") return { [isSvg(markup) ? "image/svg+xml" : "text/html"]: markup };
  return { "image/svg+xml": await call("toSVG"), "text/html": await call("toHTML") };
}

/** A value by MIME type, for `@example` and `@eval`. */
export async function displayOf(value: unknown): Promise<Record<string, string>> {
  if (value === undefined) return {};
  const forms: Record<string, string> = { "text/plain": print(value) };
  for (const [type, form] of Object.entries(await offered(value))) {
    if (typeof form === "string") forms[type] = form;
    else if (form instanceof Uint8Array) forms[type] = Buffer.from(form).toString("base64");
  }
  return forms;
}
