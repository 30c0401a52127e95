import { join } from "node:path";

export const root = join(import.meta.dirname, "..");
export const sourceFolder = join(root, "src");
export const buildFolder = join(root, "build");
export const distFolder = join(root, "dist");
