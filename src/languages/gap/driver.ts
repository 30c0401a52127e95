import { existsSync } from "node:fs";
import { join } from "node:path";
import { assetPath } from "../../base/installation.js";
import type { Driver, DriverContext } from "../../model/language.js";

/** In ASCII, with the other bytes of UTF-8 in octal. */
function gapString(text: string): string {
  const bytes = Buffer.from(text).toString("latin1");
  return `"${bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`)}"`;
}

/** A value as a GAP expression, since GAP itself has no JSON parser. */
function gapValue(value: unknown): string {
  if (typeof value === "string") return gapString(value);
  if (Array.isArray(value)) return `[${value.map(gapValue).join(",\n")}]`;
  if (typeof value !== "object" || value === null) return String(value ?? "fail");
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `rec(${fields.map(([name, field]) => `(${gapString(name)}):=${gapValue(field)}`).join(",")})`;
}

export function gapDriver({ root, variation }: DriverContext): Driver {
  // A run that confirms a fix has another home folder, but needs the packages of the real one.
  const own = variation?.originalEnv.HOME && join(variation.originalEnv.HOME, ".gap");
  const roots = own && existsSync(own) ? ["-l", `${own};`] : [];
  // An installed copy of the project's package must not be loaded before the driver can point GAP at this one.
  const deferPackages = existsSync(join(root, "PackageInfo.g")) ? ["-A", "-R"] : [];
  return {
    commands: ["gap"],
    args: [
      "-q",
      "-b",
      "-n",
      "-x",
      "80",
      "--nointeract",
      ...deferPackages,
      ...roots,
      assetPath("languages/gap/driver.g"),
    ],
    encode: (request) => `${gapValue(request)}\n`,
    install: "GAP 4.12 or later",
  };
}
