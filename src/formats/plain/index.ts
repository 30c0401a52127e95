import type { Format } from "../../model/format.js";

/** Text without markup. A toolchain names it for a file whose examples it finds by itself. */
export const plain: Format = { name: "plain", extensions: [], read: () => ({ blocks: [] }) };
