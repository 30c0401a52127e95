import { type LoadHook, type ResolveHook } from "node:module";
type Way = "import" | "require";
export interface Compilable {
    exports: unknown;
    _compile(code: string, path: string, format?: string): void;
}
/** Also the project's JavaScript in a form that Node refuses: UTF-16, or an ending in capitals. */
export declare function isTranspiled(path: string): boolean;
/** Whether TypeScript would compile this file to CommonJS, and it can run as that. */
export declare function isCommonJs(path: string): boolean;
/** The file behind the name of a package that holds `importer`: as built, or else its source. */
export declare function ownPackageFile(specifier: string, importer: string, way: Way): string | undefined;
export declare const resolve: ResolveHook;
export declare const load: LoadHook;
/** Before Node 22.15 this starts a thread, so it waits for the first import that may need it. */
export declare function hookImport(): void;
export declare function hookRequire(): void;
export {};
