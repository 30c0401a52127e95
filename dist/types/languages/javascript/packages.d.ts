export interface Package {
    folder: string;
    manifest: Partial<Record<"name" | "type" | "main" | "module" | "source" | "types" | "exports" | "imports", unknown>>;
}
export declare function isFile(path: string): boolean;
export declare const withoutEnding: (path: string) => string;
/** The file that TypeScript or a bundler finds for a path: `x.js` may be x.ts, and `x` may be x/index.ts. */
export declare function sourceFileAt(path: string): string | undefined;
/** The folder, and each one above it. */
export declare function foldersUpFrom(folder: string): Generator<string>;
/** Undefined also where package.json is not a JSON object; Node says so itself when that matters. */
export declare function readPackage(folder: string): Package | undefined;
/** The packages that hold a file, the nearest first. Remembers them, so it suits only a short-lived process. */
export declare function packagesAround(file: string): Package[];
/** The entry of a table such as `exports` for a key, and what its `*` stands for. */
export declare function matchPattern<Value>(table: Record<string, Value>, key: string): {
    value: Value;
    star: string;
} | undefined;
/** `exports` in its long form, by subpath. */
export declare function exportTable({ manifest: { exports } }: Package): Record<string, unknown> | undefined;
/** The paths that a package gives for `.`, `./part` or `#part`, relative to it. They may not be built yet. */
export declare function entryTargets(owner: Package, subpath: string, way: "import" | "require"): string[];
/** The source that a built file comes from: for dist/esm/a.js, the first of src/esm/a.ts and src/a.ts. */
export declare function sourceBehind({ folder, manifest }: Package, targets: readonly string[], subpath: string): string | undefined;
/** `.` or `./part` if the specifier names this package. */
export declare function subpathIn({ manifest: { name } }: Package, specifier: string): string | undefined;
export declare const isRelative: (specifier: string) => boolean;
/** The file behind a subpath of a package: as built, or else its source. */
export declare function entryFile(owner: Package, subpath: string, way: "import" | "require"): string | undefined;
/** What to call a default export that has no name: `to-kebab.js` gives `toKebab`. */
export declare function nameFromPath(path: string): string;
