import { realpathSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { isInside } from "../../text/source-store.js";

const TEXT_TYPES = {
  "text/html": ".html .htm",
  "text/css": ".css",
  "text/javascript": ".js .mjs",
  "text/plain": ".txt .md .tex .csv",
};
const OTHER_TYPES = {
  "application/json": ".json .map",
  "application/pdf": ".pdf",
  "application/wasm": ".wasm",
  "application/xml": ".xml",
  "font/woff2": ".woff2",
  "image/avif": ".avif",
  "image/gif": ".gif",
  "image/jpeg": ".jpg .jpeg",
  "image/png": ".png",
  "image/svg+xml": ".svg",
  "image/webp": ".webp",
  "image/x-icon": ".ico",
  "video/mp4": ".mp4",
  "video/webm": ".webm",
};

const byEnding = (types: Record<string, string>, suffix: string): [string, string][] =>
  Object.entries(types).flatMap(([type, endings]) =>
    endings.split(" ").map((ending): [string, string] => [ending, type + suffix]),
  );
const TYPES = new Map([...byEnding(TEXT_TYPES, "; charset=utf-8"), ...byEnding(OTHER_TYPES, "")]);

export const contentTypeOf = (file: string): string =>
  TYPES.get(extname(file).toLowerCase()) ?? "application/octet-stream";

/** What a URL's path names within `folder`. Hidden files, and whatever a link leads to outside, do not exist. */
export function findEntry(folder: string, pathname: string): { path: string; isFolder: boolean } | undefined {
  try {
    const segments = pathname.split("/").map(decodeURIComponent);
    if (segments.some((segment) => /^\.|[/\\\0]/.test(segment))) return undefined;
    const path = realpathSync.native(join(folder, ...segments));
    const stats = statSync(path);
    const isServed = isInside(realpathSync.native(folder), path) && (stats.isFile() || stats.isDirectory());
    return isServed ? { path, isFolder: stats.isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}
