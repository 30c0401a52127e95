import { crc32, deflateSync } from "node:zlib";
import { lines } from "../support/project.js";

export const fence = (info, ...body) => lines("", `\`\`\`${info}`, ...body, "```", "");

/** A plugin whose check, which runs before any writer, freezes the whole site. */
export const FREEZER = `function freeze(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value) || ArrayBuffer.isView(value)) return;
  Object.values(Object.freeze(value)).forEach(freeze);
}
export default () => ({ checks: [{ rules: [], run: freeze }] });
`;

/** A grey picture. */
export function png(width, height) {
  const word = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const row = Buffer.concat([Buffer.from([0]), Buffer.alloc(width, 160)]);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.concat(Array(height).fill(row)))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';

export const BOX_PY = lines(
  "def close_lid(force=False):",
  '    """Close the lid. See [`Box`](@ref).',
  "",
  "    # Notes",
  "",
  "    It clicks.",
  '    """',
  "",
  "class Box:",
  '    """A box."""',
);
